import { call } from "./http";
import type { Difference, Fix } from "./types";

export const listCoverage = async () => (await call((api) => api.GET("/api/v1/coverage"))).accounts;
export const listNeeds = async () => (await call((api) => api.GET("/api/v1/needs"))).needs;
export const checkAgain = () => call((api) => api.POST("/api/v1/coverage/check"));
export const fixDifferences = (differences: Difference[], fix: Fix) =>
  call((api) => api.POST("/api/v1/differences", { body: { ids: differences.map(({ id }) => id), fix } }));
export const setBalance = (account: string, amount: string) =>
  call((api) => api.PUT("/api/v1/coverage/{account}/balance", { params: { path: { account } }, body: { amount } }));
