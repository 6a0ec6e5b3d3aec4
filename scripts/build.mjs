import { build, installIfMissing } from './project.mjs';

installIfMissing();
build();
