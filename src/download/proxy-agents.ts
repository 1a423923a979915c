// A bundled CommonJS library loses its named exports when it is imported lazily, unless a module passes them on.
export { HttpProxyAgent } from 'http-proxy-agent';
export { HttpsProxyAgent } from 'https-proxy-agent';
