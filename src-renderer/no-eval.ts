import { config } from 'zod';

// Zod otherwise probes for `new Function`, which the content policy forbids and reports.
config({ jitless: true });
