import { byId, nextId, type Id } from '@shared/model/basics';
import { InputError } from '@shared/model/input-error';
import { ruleProblems } from '@shared/model/integrity';
import { counted } from '@shared/model/names';
import type { School } from '@shared/model/school';
import type { Rule } from '@shared/rules/catalogue';
import type { Workspace } from '../workspace';
import type { HandlersOf } from './handler';

function checkReferences(rule: Rule, school: School): void {
  const problems = ruleProblems(rule, school);
  if (problems.length > 0) throw new InputError(problems);
}

function checkExist(ruleIds: Id[], school: School): void {
  const rules = byId(school.rules);
  if (!ruleIds.every((id) => rules.has(id))) throw new InputError('That rule no longer exists.');
}

function saveRules(workspace: Workspace, label: string, rules: Rule[]): void {
  workspace.edit(label, (project) => ({ ...project, school: { ...project.school, rules } }));
}

export const ruleHandlers: HandlersOf<'rule'> = {
  'rule/add': (workspace, { rule }) => {
    const { school } = workspace.file.project;
    checkReferences(rule, school);
    const id = nextId(school.rules);
    saveRules(workspace, 'Add a rule', [...school.rules, { ...rule, id }]);
    return id;
  },

  'rule/update': (workspace, { rule }) => {
    const { school } = workspace.file.project;
    checkExist([rule.id], school);
    checkReferences(rule, school);
    saveRules(
      workspace,
      'Change a rule',
      school.rules.map((old) => (old.id === rule.id ? rule : old)),
    );
  },

  'rule/delete': (workspace, { ruleIds }) => {
    const { school } = workspace.file.project;
    checkExist(ruleIds, school);
    const deleted = new Set(ruleIds);
    const label = deleted.size === 1 ? 'Delete a rule' : `Delete ${counted(deleted.size, 'rule')}`;
    saveRules(
      workspace,
      label,
      school.rules.filter(({ id }) => !deleted.has(id)),
    );
  },
};
