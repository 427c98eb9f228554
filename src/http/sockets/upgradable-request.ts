import { IncomingMessage } from 'node:http';

/**
 * Once a server takes WebSockets, Node.js hands it every request that offers an upgrade, without its body. But Java's
 * HttpClient and `curl --http2` offer h2c with ordinary requests, and expect the offer to be ignored.
 */
export class UpgradableRequest extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}
