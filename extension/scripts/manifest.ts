import { version } from "../package.json";

export type Browser = "chrome" | "firefox";

const lunchMoney = ["https://my.lunchmoney.app", "https://beta.lunchmoney.app"];
const lunchMoneyPages = lunchMoney.map((origin) => `${origin}/*`);

export const iconSizes = [16, 32, 48, 128];
const icons = Object.fromEntries(iconSizes.map((size) => [size, `icons/${size}.png`]));

const anyHost = ["http://*/*", "https://*/*"];

const policy = [
  "default-src 'self'",
  "script-src 'self'",
  "object-src 'none'",
  "base-uri 'none'",
  // A stored PDF is fetched with the key, and then shown in a frame.
  "frame-src blob:",
  // The service's address is a setting, so it cannot be named here. A caught download is a file.
  "connect-src http: https: file:",
  `frame-ancestors ${lunchMoney.join(" ")}`,
];

const particular = {
  chrome: {
    minimum_chrome_version: "123",
    background: { service_worker: "background.js" },
    optional_host_permissions: [...anyHost, "file:///*"],
  },
  firefox: {
    background: { scripts: ["background.js"] },
    optional_host_permissions: anyHost,
    browser_specific_settings: {
      gecko: {
        id: "{6f0d3c1e-52b7-4a0e-9c57-7a1ff1e0b6d4}",
        strict_min_version: "140.0",
        // Mozilla counts whatever leaves the browser, even for a service on the same machine.
        data_collection_permissions: { required: ["financialAndPaymentInfo", "authenticationInfo"] },
      },
      gecko_android: { strict_min_version: "142.0" },
    },
  },
};

export function manifest(browser: Browser) {
  return {
    manifest_version: 3,
    name: "Tiffin",
    description: "Carries bank statements into Lunch Money, and shows that your budget agrees with the bank.",
    version,
    icons,
    action: { default_popup: "popup.html", default_icon: icons },
    options_ui: { page: "index.html", open_in_tab: true },
    permissions: ["alarms"],
    optional_permissions: ["downloads"],
    host_permissions: ["http://127.0.0.1/*", "http://localhost/*"],
    // Lunch Money changes pages without loading them, so the script must be there before /transactions is.
    content_scripts: [{ matches: lunchMoneyPages, js: ["content.js"] }],
    web_accessible_resources: [{ matches: lunchMoneyPages, resources: ["panel.html"] }],
    content_security_policy: { extension_pages: policy.join("; ") },
    ...particular[browser],
  };
}
