import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { flotilla, productForTest, scratchDir } from "../support/fixtures.ts";
import type { Json } from "../support/http.ts";
import { launch, repoRoot } from "../support/process.ts";
import { pythonWith } from "../support/python.ts";
import { composeText, dotEnv } from "./compose.ts";
import { image } from "./image.ts";
import { nginxConfig } from "./nginx.ts";

const KUBERNETES_VERSIONS = ["1.31", "1.37"];

const dir = join(repoRoot, "deploy/kubernetes");
const read = async (name: string): Promise<Json> => parse(await readFile(join(dir, name), "utf8"));
const [kustomization, deployment, service, budget] = await Promise.all(
  ["kustomization", "deployment", "service", "disruption-budget"].map((name) => read(`${name}.yaml`)),
);
const pod = deployment.spec.template.spec;
const [container] = pod.containers;
const { services } = parse(await composeText());

let python: string;
beforeAll(async () => {
  python = await pythonWith(join(import.meta.dirname, "requirements.txt"));
}, 600_000);

async function scratchFile(text: string): Promise<string> {
  const path = join(await scratchDir(), "file.yaml");
  await writeFile(path, text);
  return path;
}

describe("Kubernetes", () => {
  const validate = (files: string[]) => {
    const versions = KUBERNETES_VERSIONS.flatMap((version) => ["-k", version]);
    return launch(python, ["-m", "kubernetes_validate", "--strict", ...versions, ...files], { cwd: dir }).exited;
  };

  test("every manifest is listed, and fits the API's schemas, which a misspelt field does not", async () => {
    const { resources } = kustomization;
    expect(["kustomization.yaml", ...resources].sort()).toEqual((await readdir(dir)).sort());
    // A kind that it does not know is only a warning, so the passes are counted.
    const { stdout } = await validate(resources);
    expect(stdout.match(/^INFO .* passed/gm), stdout).toHaveLength(resources.length * KUBERNETES_VERSIONS.length);

    const misspelt = await scratchFile(stringify(deployment).replace("readinessProbe", "readynessProbe"));
    expect(await validate([misspelt])).toMatchObject({ code: 1, stdout: expect.stringContaining("readynessProbe") });
  });

  test("selectors, ports, names and the user agree with each other and with the image", () => {
    const { labels } = deployment.spec.template.metadata;
    const selectors = [deployment.spec.selector.matchLabels, service.spec.selector, budget.spec.selector.matchLabels];
    expect(selectors).toEqual([labels, labels, labels]);
    expect(container.ports).toEqual([{ name: service.spec.ports[0].targetPort, containerPort: image.port }]);
    expect(image.env).toMatchObject({ HOST: "0.0.0.0", PORT: String(image.port) });
    expect(kustomization.images[0].name).toBe(container.image);
    expect(kustomization.configMapGenerator[0].name).toBe(container.envFrom[0].configMapRef.name);
    expect(pod.securityContext).toMatchObject({ runAsNonRoot: true, runAsUser: image.uid, runAsGroup: image.gid });
  });

  test("each probe gets its answer from the product, with no token", async () => {
    const product = await productForTest();
    const answers = [container.startupProbe, container.livenessProbe, container.readinessProbe].map(
      async ({ httpGet }) => {
        expect(httpGet.port).toBe(container.ports[0].name);
        return (await (await fetch(`${product.url}${httpGet.path}`)).json()).status;
      },
    );
    expect(await Promise.all(answers)).toEqual(["ok", "ok", "ready"]);
  });

  test("after its pause, a stopping pod has as long to drain as a stopping container", () => {
    const pause = Number(container.lifecycle.preStop.exec.command[1]);
    expect(`${pod.terminationGracePeriodSeconds - pause}s`).toBe(services.flotilla.stop_grace_period);
  });
});

describe("Compose", () => {
  test("the file fits the Compose specification, which a misspelt field does not", async () => {
    const program = "import sys, compose_spec; compose_spec.PyCompose.from_yaml(open(sys.argv[1]).read())";
    const validate = async (text: string) => launch(python, ["-c", program, await scratchFile(text)]).exited;
    const text = await composeText();
    expect(await validate(text)).toMatchObject({ code: 0, stderr: "" });
    expect((await validate(text.replace("read_only", "readonly"))).stderr).toContain("readonly");
  });

  test("only the proxy is published, on loopback, and it forwards to the replicas' port", () => {
    const listens = /listen (\d+);/.exec(nginxConfig)?.[1];
    const { port } = new URL(services.flotilla.environment.PUBLIC_URL);
    expect(Object.values<Json>(services).flatMap(({ ports = [] }) => ports)).toEqual([`127.0.0.1:${port}:${listens}`]);
    expect(services.proxy.volumes).toEqual(["./deploy/nginx.conf:/etc/nginx/nginx.conf:ro"]);
    expect(nginxConfig).toContain(` flotilla:${image.port};`);
  });
});

const settings = new Set<string>([
  ...Object.keys(services.flotilla.environment),
  ...container.env.map(({ name }: Json) => name).filter((name: string) => name !== "NODE_OPTIONS"),
  ...kustomization.configMapGenerator[0].literals.map((literal: string) => literal.split("=")[0]),
]);

test.each([...settings])("%s is a setting that the server reads", async (name) => {
  const env = {
    PORT: "0",
    FLOTILLA_DATA_DIR: await scratchDir(),
    ADMIN_TOKEN: dotEnv.ADMIN_TOKEN,
    [name]: "not valid",
  };
  expect((await flotilla(["serve"], env)).stderr).toMatch(new RegExp(`^flotilla: ${name} `));
});
