import type { LaunchOptions } from 'playwright';

const AS_ROOT = 'Veola runs as root. Run it as another user.';
const NO_NAMESPACES = 'this system does not let it make user namespaces. The manual says how to allow that in Docker.';

let refusal: string | null = null;

/** Why Chromium has no sandbox in this process, as the end of a sentence. Null while nothing speaks against it. */
export function sandboxProblem(): string | null {
  return process.getuid?.() === 0 ? AS_ROOT : refusal;
}

/** Any shop's scripts run in this browser, so it has its sandbox wherever that can start. */
export async function launchSandboxed<Browser>(
  launch: (options: LaunchOptions) => Promise<Browser>,
  options: LaunchOptions,
): Promise<Browser> {
  if (sandboxProblem()) return launch({ ...options, chromiumSandbox: false });
  try {
    return await launch({ ...options, chromiumSandbox: true });
  } catch (error) {
    if (!/sandbox|namespace/i.test(String(error))) throw error;
    const browser = await launch({ ...options, chromiumSandbox: false });
    refusal = NO_NAMESPACES;
    return browser;
  }
}
