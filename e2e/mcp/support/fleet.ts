import { Admin, Agent } from "@flotilla/sdk";
import { expect } from "vitest";

/** A new org on a running product. */
export async function newFleet({ url, adminToken, dataDir }) {
  const { admin_token: token } = await new Admin({ url, token: adminToken }).createOrg("Fleet");
  const admin = new Admin({ url, token });
  const settings = { PLATFORM_URL: url, FLOTILLA_CONFIG_DIR: `${dataDir}/client`, CONFIGS_DIR: `${dataDir}/client` };
  return {
    admin,
    token,
    settings,
    /** A workspace's SDK client, which also has what a host needs to act as it. */
    async member(name, fields = {}) {
      const { id, connection } = await admin.createWorkspace({ name, external: true, ...fields });
      const agent = new Agent({ url, workspaceId: id, token: connection.auth_token });
      return Object.assign(agent, {
        token: connection.auth_token,
        stdio: { env: { ...settings, WORKSPACE_ID: id, FLOTILLA_TOKEN: connection.auth_token } },
        overHttp: { url: `${url}/workspaces/${id}/mcp`, token: connection.auth_token },
        async take() {
          const { messages } = await agent.inbox.receive({ waitSecs: 50 });
          expect(messages).toHaveLength(1);
          return messages[0];
        },
      });
    },
    /** Sends a message as the person without waiting, and gives its task's id. */
    tell: async (agent, text) => (await admin.send(agent.id, text, { waitSecs: 0 })).taskId,
  };
}
