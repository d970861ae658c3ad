import { call } from "./http";

export const getConnection = () => call((api) => api.GET("/api/v1/connection"));
export const setToken = (token: string) => call((api) => api.PUT("/api/v1/connection", { body: { token } }));
export const getQuota = () => call((api) => api.GET("/api/v1/quota"));
export const listAccounts = async () => (await call((api) => api.GET("/api/v1/accounts"))).accounts;
export const listCategories = async () => (await call((api) => api.GET("/api/v1/categories"))).categories;
export const refreshBudget = () => call((api) => api.POST("/api/v1/budget/refresh"));
export const createTransferCategory = () => call((api) => api.POST("/api/v1/categories/transfer"));
