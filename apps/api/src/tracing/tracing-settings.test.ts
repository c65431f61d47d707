import { expect, test } from "vitest";
import { readTracingSettings } from "./tracing-settings.ts";

const BASE = "OTEL_EXPORTER_OTLP_ENDPOINT";
const TRACES = "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT";
const on = { [BASE]: "http://collector.invalid:4318" };

test.for([
  {},
  { [BASE]: " " },
  { OTEL_SERVICE_NAME: "fleet", OTEL_EXPORTER_OTLP_PROTOCOL: "grpc" },
  { ...on, OTEL_SDK_DISABLED: "TRUE", OTEL_EXPORTER_OTLP_PROTOCOL: "grpc" },
  { ...on, OTEL_TRACES_EXPORTER: "none" },
])("tracing is off with %j", (env) => {
  expect(readTracingSettings(env)).toBeUndefined();
});

test.for([
  [{ ...on, OTEL_SDK_DISABLED: "false" }, "http://collector.invalid:4318/v1/traces"],
  [{ [BASE]: "https://collector.invalid/otlp/\r\n" }, "https://collector.invalid/otlp/v1/traces"],
  [{ ...on, [TRACES]: "https://traces.invalid/in" }, "https://traces.invalid/in"],
  [{ ...on, [TRACES]: "" }, "http://collector.invalid:4318/v1/traces"],
])("%j exports to %s", ([env, url]) => {
  expect(readTracingSettings(env)).toEqual({ url, protocol: "http/protobuf" });
});

test("the protocol for traces outranks the general one", () => {
  const env = { ...on, OTEL_EXPORTER_OTLP_PROTOCOL: "grpc", OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: "http/json" };
  expect(readTracingSettings(env).protocol).toBe("http/json");
});

test.for([
  [BASE, "collector.invalid:4318"],
  [TRACES, "http://"],
  ["OTEL_EXPORTER_OTLP_PROTOCOL", "grpc"],
])("a bad %s is refused by name", ([name, value]) => {
  expect(() => readTracingSettings({ ...on, [name]: value })).toThrow(new RegExp(`^${name} must`));
});
