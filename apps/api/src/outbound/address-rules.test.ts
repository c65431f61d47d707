import { expect, test } from "vitest";
import { checkOutboundUrl, whyRefused } from "./address-rules.ts";

// These functions only look at text: nothing here is resolved or contacted.

const PUBLIC = ["1.2.3.4", "172.32.0.1", "100.128.0.1", "192.0.2.1", "2a00::1", "::ffff:1.2.3.4", "64:ff9b::102:304"];
const PRIVATE = [
  ...["127.0.0.1", "127.255.255.254", "10.0.0.1", "172.16.0.1", "172.31.255.255", "192.168.1.1"],
  ...["::1", "fc00::1", "fd12::1", "::ffff:127.0.0.1", "::ffff:a00:1", "64:ff9b::a00:1"],
];
const NEVER = [
  ...["169.254.0.1", "169.254.169.254", "fe80::1", "fe80::1%eth0", "::ffff:169.254.0.1", "64:ff9b::a9fe:1"],
  ...["168.63.129.16", "100.100.100.200", "fd00:ec2::254", "FD00:EC2:0::0254", "fd00:ec2::254%eth0"],
  ...["100.64.0.1", "224.0.0.1", "ff02::1", "0.0.0.0", "0.1.2.3", "::", "255.255.255.255", "240.0.0.1"],
  ...["::7f00:1", "::a9fe:1", "::ffff:0:7f00:1", "2002:7f00:1::", "2001::1", "fec0::1", "64:ff9b:1:a00:0:100:102:304"],
  ...["", "agent.test"],
];

const allowed = (addresses, allowPrivate) => addresses.filter((address) => !whyRefused(address, allowPrivate));

test("public addresses pass, private ones need the setting, and the rest never pass", () => {
  const all = [...PUBLIC, ...PRIVATE, ...NEVER];
  expect(allowed(all, false)).toEqual(PUBLIC);
  expect(allowed(all, true)).toEqual([...PUBLIC, ...PRIVATE]);
  for (const address of PRIVATE) expect(whyRefused(address, false)).toContain("FLOTILLA_ALLOW_PRIVATE_URLS");
});

test.for([
  "2130706433",
  "0x7f000001",
  "0177.0.0.1",
  "127.1",
  "127.0.0.1.",
  "%31%32%37.0.0.1",
  "①②⑦.0.0.1",
  "[::ffff:7f00:1]",
])("the host %s is seen to be loopback", (host) =>
  expect(() => checkOutboundUrl("url", `http://${host}/`, false)).toThrow("url points at a loopback address"),
);

test("a URL must be plain http or https, and a host name is left for later", () => {
  for (const url of ["ftp://agent.test", "agent.test", "http://", "http:agent.test", "http://a b", "http://[::1"]) {
    expect(() => checkOutboundUrl("url", url, true), url).toThrow("url must be an http or https URL");
  }
  expect(() => checkOutboundUrl("url", "http://me:secret@agent.test", true)).toThrow("user name or password");
  expect(() => checkOutboundUrl("url", "HTTPS://agent.test:8443/a2a?x=1", false)).not.toThrow();
});
