import { call } from "./http";
import type { SetupChange } from "./types";

export const getSetup = () => call((api) => api.GET("/api/v1/setup"));
export const changeSetup = (body: SetupChange) => call((api) => api.PATCH("/api/v1/setup", { body }));
export const testNotifications = () => call((api) => api.POST("/api/v1/setup/notify-test"));
export const getBackup = () => call((api) => api.GET("/api/v1/backup", { parseAs: "blob" }));
export const runSelfTest = () => call((api) => api.POST("/api/v1/selftest"));
export const quit = () => call((api) => api.POST("/api/v1/setup/quit"));
