import { activityRoutes } from "./activity/routes.ts";
import { approvalRoutes } from "./approvals/routes.ts";
import { auditRoutes } from "./audit/routes.ts";
import { sessionRoutes } from "./auth/routes.ts";
import { bundleRoutes } from "./bundles/routes.ts";
import { canvasRoutes } from "./canvas/routes.ts";
import { cardRoutes } from "./cards/routes.ts";
import { chatRoutes } from "./chat/routes.ts";
import { delegationRoutes } from "./delegations/routes.ts";
import { referenceRoutes } from "./docs/routes.ts";
import { doorRoutes } from "./door/routes.ts";
import { eventRoutes } from "./events/routes.ts";
import { fileRoutes } from "./files/routes.ts";
import { fleetRoutes } from "./fleets/routes.ts";
import { healthRoutes } from "./health/routes.ts";
import type { RouteGroup } from "./http/route.ts";
import { inboundWebhookRoutes } from "./inbound-webhooks/routes.ts";
import { inboxRoutes } from "./inbox/routes.ts";
import { mcpRoutes } from "./mcp/routes.ts";
import { memoryRoutes } from "./memory/routes.ts";
import { orgWebhookRoutes } from "./org-webhooks/routes.ts";
import { orgRoutes } from "./orgs/routes.ts";
import { pingRoutes } from "./pings/routes.ts";
import { pluginRoutes } from "./plugins/routes.ts";
import { proxyRoutes } from "./proxy/routes.ts";
import { registryRoutes } from "./registry/routes.ts";
import { scheduleRoutes } from "./schedules/routes.ts";
import { secretRoutes } from "./secrets/routes.ts";
import { taskRoutes } from "./tasks/routes.ts";
import { templateRoutes } from "./templates/routes.ts";
import { tokenRoutes } from "./tokens/routes.ts";
import { toolGatewayRoutes } from "./tool-gateway/routes.ts";
import { wakeRoutes } from "./triggers/routes.ts";
import { workspaceRoutes } from "./workspaces/routes.ts";

/** Every route that the server has. The router, OpenAPI and the authorization matrix are all made from this list. */
export const routeTable: readonly RouteGroup[] = [
  workspaceRoutes,
  registryRoutes,
  doorRoutes,
  cardRoutes,
  proxyRoutes,
  inboxRoutes,
  mcpRoutes,
  toolGatewayRoutes,
  delegationRoutes,
  taskRoutes,
  inboundWebhookRoutes,
  wakeRoutes,
  activityRoutes,
  chatRoutes,
  pingRoutes,
  memoryRoutes,
  approvalRoutes,
  scheduleRoutes,
  fileRoutes,
  pluginRoutes,
  fleetRoutes,
  templateRoutes,
  bundleRoutes,
  eventRoutes,
  orgWebhookRoutes,
  secretRoutes,
  tokenRoutes,
  orgRoutes,
  auditRoutes,
  sessionRoutes,
  canvasRoutes,
  healthRoutes,
  referenceRoutes(() => routeTable),
];
