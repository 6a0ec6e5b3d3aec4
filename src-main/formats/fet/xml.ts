import { SaxesParser } from 'saxes';
import { InputError } from '@shared/model/input-error';
import type { InputFile } from '../imported';
import { decodeUnicode } from '../text/unicode';

export interface XmlElement {
  tag: string;
  line: number;
  /** Untrimmed, because FET tells "A" from "A ". Empty in an element that has children. */
  text: string;
  children: XmlElement[];
}

function decode({ name, bytes }: InputFile): string {
  const text = decodeUnicode(bytes);
  if (text !== null) return text;
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1] ?? 'utf-8';
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${name}: this is not text in ${declared}. Save it again from FET.`);
  }
}

/** The root element and its `version`. `rename` gives each tag the name that it is known by. */
export function parseXml(
  file: InputFile,
  rename: (tag: string) => string,
): { root: XmlElement; version: string } {
  const top: XmlElement = { tag: '', line: 1, text: '', children: [] };
  const open = [top];
  let current = top;
  let version = '';
  const parser = new SaxesParser();
  const addText = (text: string): void => {
    if (current.children.length === 0) current.text += text;
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (current === top) version = attributes.version ?? '';
    const element = { tag: rename(name), line: parser.line, text: '', children: [] };
    current.text = '';
    current.children.push(element);
    open.push((current = element));
  });
  parser.on('closetag', () => {
    open.pop();
    current = open[open.length - 1];
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    throw new InputError(
      `${file.name}, line ${parser.line}: this is no FET file, or it is damaged (${cause}).`,
    );
  });
  parser.write(decode(file)).close();
  return { root: top.children[0], version };
}

export function child(parent: XmlElement | undefined, tag: string): XmlElement | undefined {
  return parent?.children.find((element) => element.tag === tag);
}

export function children(parent: XmlElement | undefined, tag: string): XmlElement[] {
  return parent?.children.filter((element) => element.tag === tag) ?? [];
}

export function textOf(parent: XmlElement | undefined, tag: string): string {
  return child(parent, tag)?.text ?? '';
}

/** Characters that XML 1.0 cannot hold, even escaped, become U+FFFD. */
export function xmlSafe(text: string): string {
  return text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
  '\n': '&#10;',
};

const NEEDS_CARE = /[^\u0020-\ud7ff]|[&<>]/;

/** An element that holds text, as one line. */
export function leaf(tag: string, value: string | number | boolean): string {
  const text =
    typeof value === 'string' && NEEDS_CARE.test(value)
      ? xmlSafe(value).replace(/[&<>\r\n]/g, (c) => ESCAPES[c])
      : value;
  return `<${tag}>${text}</${tag}>`;
}

/** An element round the lines of others, as one piece: copying each line at each level is slow. */
export function branch(tag: string, lines: string[]): string[] {
  let text = `<${tag}>\n`;
  for (const line of lines) text += `${line}\n`;
  return [`${text}</${tag}>`];
}

/** FET announces how long a list is before it gives the items. */
export function countedLeaves(
  countTag: string,
  tag: string,
  values: (string | number)[],
): string[] {
  return [leaf(countTag, values.length), ...values.map((value) => leaf(tag, value))];
}
