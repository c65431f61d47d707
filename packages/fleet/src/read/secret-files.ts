const SECRET_NAMES = [
  /^\.env(?:$|[.\-_]|rc$)|\.env$/,
  /\.(?:pem|key|p12|pfx|jks|keystore|ppk|tfvars|tfstate)$/,
  /^id_(?:rsa|dsa|ecdsa|ed25519)/,
  /^\.(?:netrc|npmrc|pypirc|pgpass|htpasswd|git-credentials|ssh|aws|gnupg|kube|docker)$/,
  /^\.?(?:secrets?|credentials?|(?:auth[-_])?token)(?:\.(?:json|ya?ml|toml|ini|txt))?$/,
];

const PRIVATE_KEY = /^-----BEGIN [A-Z ]{0,30}PRIVATE KEY(?: BLOCK)?-----\n[\w+/\n]/m;

/** Whether a file or folder on this path has a name that tools keep credentials under. */
export const isSecretPath = (path: string): boolean =>
  path.split(/[\\/]/).some((name) => SECRET_NAMES.some((pattern) => pattern.test(name.toLowerCase())));

export const holdsPrivateKey = (text: string): boolean => PRIVATE_KEY.test(text);
