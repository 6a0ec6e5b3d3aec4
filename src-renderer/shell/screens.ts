import type { Component } from 'vue';
import CausesScreen from '../causes/CausesScreen.vue';
import CompareScreen from '../compare/CompareScreen.vue';
import type { IconName } from '../components/icons';
import SchoolScreen from '../data/SchoolScreen.vue';
import GenerateScreen from '../generate/GenerateScreen.vue';
import PrintScreen from '../print/PrintScreen.vue';
import RepairScreen from '../repair/RepairScreen.vue';
import RulesScreen from '../rules/RulesScreen.vue';
import TimetableScreen from '../timetable/TimetableScreen.vue';

interface Screen {
  id: string;
  label: string;
  component: Component;
}

/** The tabs of an open project, in order. A screen fills the window below the top bar. */
export const TABS: (Screen & { icon: IconName })[] = [
  { id: 'school', label: 'School', icon: 'table', component: SchoolScreen },
  { id: 'rules', label: 'Rules', icon: 'list', component: RulesScreen },
  { id: 'generate', label: 'Generate', icon: 'play', component: GenerateScreen },
  { id: 'timetable', label: 'Timetable', icon: 'grid', component: TimetableScreen },
  { id: 'compare', label: 'Compare', icon: 'compare', component: CompareScreen },
  { id: 'print', label: 'Print', icon: 'print', component: PrintScreen },
];

/** With those that a button leads to. */
export const SCREENS: Screen[] = [
  ...TABS,
  { id: 'causes', label: 'Find the cause', component: CausesScreen },
  { id: 'repair', label: 'Repair', component: RepairScreen },
];
