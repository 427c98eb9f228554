export interface HttpSettings {
  environment: string;
  commit: string | null;
  /** The other sites whose pages may use the API with a user's cookie. */
  corsOrigins: string[] | 'localhost';
  /** 0 is off. */
  rateLimitPerMinute: number;
  /** The number of proxies in front, or their addresses. */
  trustProxy: false | number | string[];
  metricsToken: string | undefined;
}
