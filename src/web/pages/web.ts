import type { App } from '../../app.js';
import type { Gate } from '../gate.js';
import type { Views } from '../views.js';

export interface Web {
  app: App;
  gate: Gate;
  views: Views;
}
