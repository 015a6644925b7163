// A real OpenID provider on loopback. Any login and password pass; the login is `subject/user name`.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [{ client_id: 'bebu', client_secret: 'secret', redirect_uris: [process.argv[2]] }],
  claims: { profile: ['preferred_username'] },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, preferred_username: sub.split('/')[1] }) }),
});
server.on('request', provider.callback());
process.send(issuer);
process.on('disconnect', () => process.exit());
