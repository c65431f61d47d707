import { StartupError } from "@flotilla/db";

const PROTOCOLS = ["http/protobuf", "http/json"] as const;

export interface TracingSettings {
  /** Where spans are posted. */
  url: string;
  protocol: (typeof PROTOCOLS)[number];
}

/**
 * Whether and where to export, by OpenTelemetry's standard variables. The SDK reads the others itself. It would read
 * these too, but it answers a missing or mistyped endpoint by sending to localhost.
 */
export function readTracingSettings(env: Readonly<Record<string, string | undefined>>): TracingSettings | undefined {
  const value = (name: string): string => env[name]?.trim() ?? "";
  const nameOf = (option: string): string =>
    value(`OTEL_EXPORTER_OTLP_TRACES_${option}`)
      ? `OTEL_EXPORTER_OTLP_TRACES_${option}`
      : `OTEL_EXPORTER_OTLP_${option}`;

  const endpointName = nameOf("ENDPOINT");
  const endpoint = value(endpointName);
  const disabled =
    value("OTEL_SDK_DISABLED").toLowerCase() === "true" || value("OTEL_TRACES_EXPORTER").toLowerCase() === "none";
  if (!endpoint || disabled) return undefined;

  if (!/^https?:\/\//i.test(endpoint) || !URL.canParse(endpoint))
    throw new StartupError(`${endpointName} must be an http or https URL, such as http://collector:4318`);
  const url = new URL(endpoint);
  if (endpointName === "OTEL_EXPORTER_OTLP_ENDPOINT") url.pathname = `${url.pathname.replace(/\/$/, "")}/v1/traces`;

  const protocolName = nameOf("PROTOCOL");
  const protocol = PROTOCOLS.find((each) => each === (value(protocolName).toLowerCase() || "http/protobuf"));
  if (!protocol)
    throw new StartupError(
      `${protocolName} must be ${PROTOCOLS.join(" or ")}; OTEL_SDK_DISABLED=true turns tracing off`,
    );
  return { url: url.href, protocol };
}
