import { call } from "./http";

export const getBundle = (name: string) =>
  call((api) => api.GET("/api/v1/bundles/{name}", { params: { path: { name } } }));

export const commandBundle = (name: string, command: "commit" | "undo") =>
  call((api) => api.POST(`/api/v1/bundles/{name}/${command}`, { params: { path: { name } } }));
