import type { Alert, Message } from '../../model/alert.js';
import { VeolaError } from '../../model/errors.js';

export class DeliveryError extends VeolaError {
  override name = 'DeliveryError';

  constructor(
    message: string,
    /** The least time to wait. Null if the message will be refused again until someone changes something. */
    readonly retryAfterMs: number | null,
  ) {
    super(message);
  }
}

/** What a channel may know of the alert that a message belongs to. */
type Envelope = Pick<Alert, 'uid' | 'kind' | 'itemId' | 'price' | 'createdAt' | 'attempts'>;

/** One way of reaching the user. `send` throws a DeliveryError unless the message was accepted. */
export interface Channel<Kind extends Message = Message> {
  name: Kind['channel'];
  send(message: Kind, alert: Envelope): Promise<void>;
}
