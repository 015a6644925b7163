import { connect } from 'node:net';

/** One keep-alive HTTP connection. Node's own client would take a fifth of the cores that it shares with the server. */
export class Connection {
  #received = Buffer.alloc(0);
  #waiting;

  constructor(port) {
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true });
    this.socket.on('data', (chunk) => this.#receive(chunk));
    this.socket.on('error', (error) => this.#waiting?.reject(error));
  }

  /** Resolves once the whole answer is there, and rejects unless that is 201. */
  post(path, headers, body) {
    const json = JSON.stringify(body);
    const all = { ...headers, Host: 'bebu', 'Content-Type': 'application/json' };
    const lines = Object.entries({ ...all, 'Content-Length': Buffer.byteLength(json) }).map((pair) => pair.join(': '));
    this.socket.write(`POST ${path} HTTP/1.1\r\n${lines.join('\r\n')}\r\n\r\n${json}`);
    return new Promise((resolve, reject) => (this.#waiting = { resolve, reject }));
  }

  #receive(chunk) {
    const answer = (this.#received = Buffer.concat([this.#received, chunk]));
    const headEnd = answer.indexOf('\r\n\r\n');
    if (headEnd < 0) return;
    const head = answer.toString('latin1', 0, headEnd);
    if (answer.length < headEnd + 4 + Number(/content-length: (\d+)/i.exec(head)[1])) return;
    this.#received = Buffer.alloc(0);
    if (head.startsWith('HTTP/1.1 201')) this.#waiting.resolve();
    else this.#waiting.reject(new Error(answer.toString()));
  }
}
