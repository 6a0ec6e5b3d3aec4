// The ESLint rule that keeps imports running one way. docs/architecture.md draws the picture.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { ROOT } from './project.mjs';

const ALIASES = { '@shared': 'src-shared', '@main': 'src-main' };

const SHARED = 'src-shared';
const RENDERER = 'src-renderer';
const ELECTRON = 'src-main/electron';
const SERVICES = ['src-main/store', 'src-main/formats', 'src-main/print', 'src-main/solver'];
const BELOW_APP = [...SERVICES, SHARED, 'resources'];
const BELOW_HOSTS = ['src-main/app', ...BELOW_APP];

/** What each part may import besides itself. */
const MAY_IMPORT = {
  [ELECTRON]: BELOW_HOSTS,
  'src-main/browser': BELOW_HOSTS,
  // `chalkline open` starts the browser host.
  'src-main/cli': ['src-main/browser', ...BELOW_HOSTS],
  'src-main/app': BELOW_APP,
  ...Object.fromEntries(SERVICES.map((part) => [part, [SHARED, 'resources']])),
  [RENDERER]: [SHARED, 'resources'],
  [SHARED]: [],
};

/** The folder that a path belongs to, such as `src-shared`, `src-main/store` or `tests/main`. */
function partOf(path) {
  const [top, second] = relative(ROOT, path).split(sep);
  return top === 'src-main' || top === 'tests' ? `${top}/${second}` : top;
}

/** Null for a package. */
function importedPath(specifier, importer) {
  const [path] = specifier.split('?');
  const [first, ...rest] = path.split('/');
  if (Object.hasOwn(ALIASES, first)) return resolve(ROOT, ALIASES[first], ...rest);
  return ['.', '..', ''].includes(first) ? resolve(dirname(importer), path) : null;
}

function packageProblem(part, specifier) {
  const [name] = specifier.split('/');
  if (name === 'electron' && part !== ELECTRON) return `Only ${ELECTRON} may import Electron.`;
  if (isBuiltin(specifier) && (part === SHARED || part === RENDERER)) {
    return `${part} runs in the window, where there is no Node.`;
  }
  if (part === SHARED && name !== 'zod') return `${SHARED} may import no package but zod.`;
  return null;
}

function problemWith(specifier, importer) {
  const part = partOf(importer);
  const path = importedPath(specifier, importer);
  const target = path && partOf(path);
  if (part.startsWith('tests/')) {
    const crossesProcesses = part === 'tests/main' && target === RENDERER;
    return crossesProcesses ? `${part} may not import ${target}.` : null;
  }
  if (!part.startsWith('src-')) return null;
  if (!Object.hasOwn(MAY_IMPORT, part)) return `Give ${part} its place in scripts/import-rule.mjs.`;
  if (target === null) return packageProblem(part, specifier);
  if (target === part || MAY_IMPORT[part].includes(target)) return null;
  return `Imports run one way: ${part} may not import ${target}.`;
}

export const importRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = (source) => {
      if (typeof source?.value !== 'string') return;
      const message = problemWith(source.value, context.filename);
      if (message) context.report({ node: source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType': (node) => check(node.source),
      'ExportAllDeclaration, ExportNamedDeclaration': (node) => check(node.source),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0]),
    };
  },
};
