import { randomUUID } from 'node:crypto';

export type ProofSigner = (method: string, url: URL) => Promise<string>;

/** Signs DPoP proofs (RFC 9449) with a key of its own making, as a web app does on first load. */
export async function createProofSigner(): Promise<ProofSigner> {
  const { exportJWK, generateKeyPair, SignJWT } = await import('jose');
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const jwk = await exportJWK(publicKey);
  const uuid = randomUUID();
  return (method, url) =>
    new SignJWT({ htm: method, htu: url.origin + url.pathname, uuid })
      .setProtectedHeader({ typ: 'dpop+jwt', alg: 'ES256', jwk })
      .setIssuedAt()
      .setJti(randomUUID())
      .sign(privateKey);
}
