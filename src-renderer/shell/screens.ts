import type { Component } from 'vue';
import CompareScreen from '../compare/CompareScreen.vue';
import type { IconName } from '../components/icons';
import SchoolScreen from '../data/SchoolScreen.vue';
import GenerateScreen from '../generate/GenerateScreen.vue';
import PrintScreen from '../print/PrintScreen.vue';
import RulesScreen from '../rules/RulesScreen.vue';
import TimetableScreen from '../timetable/TimetableScreen.vue';

interface Screen {
  id: string;
  label: string;
  icon: IconName;
  component: Component;
}

/** The tabs of an open project, in order. A screen fills the window below the top bar. */
export const SCREENS: Screen[] = [
  { id: 'school', label: 'School', icon: 'table', component: SchoolScreen },
  { id: 'rules', label: 'Rules', icon: 'list', component: RulesScreen },
  { id: 'generate', label: 'Generate', icon: 'play', component: GenerateScreen },
  { id: 'timetable', label: 'Timetable', icon: 'grid', component: TimetableScreen },
  { id: 'compare', label: 'Compare', icon: 'compare', component: CompareScreen },
  { id: 'print', label: 'Print', icon: 'print', component: PrintScreen },
];
