import type { Place } from '@shared/advice';
import { useRules } from '../rules/store';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import { useBoard } from '../timetable/board';

/** Shows the rule's form, the locked lesson, or the row of the school's data. */
export function goTo({ at, id }: Place): void {
  const navigation = useNavigation();
  if (at === 'rule') {
    const rule = useProject().school.rules.find((known) => known.id === id);
    navigation.screen = 'rules';
    if (rule) useRules().editing = { rule, isNew: false };
  } else if (at === 'lock') {
    navigation.screen = 'timetable';
    useBoard().reveal([id]);
  } else {
    [navigation.screen, navigation.table, navigation.rowId] = ['school', at, id];
  }
}
