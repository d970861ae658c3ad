import { at, call } from "./http";
import type { LabelChange, LabelMapping, NewRule, Rule, SavedLayout } from "./types";

/** The page follows its previews by itself, so no reply waits for them. */
const query = { wait: false };

export const listRules = async () => (await call((api) => api.GET("/api/v1/rules"))).rules;
export const addRule = (body: NewRule) => call((api) => api.POST("/api/v1/rules", { params: { query }, body }));
export const replaceRule = ({ id }: Rule, body: NewRule) =>
  call((api) => api.PUT("/api/v1/rules/{id}", { params: { path: { id }, query }, body }));
export const deleteRule = ({ id }: Rule) =>
  call((api) => api.DELETE("/api/v1/rules/{id}", { params: { path: { id }, query } }));
export const countEarlierRows = async ({ id }: Rule) =>
  (await call((api) => api.GET("/api/v1/rules/{id}/earlier", at(id)))).count;
export const applyToEarlierRows = ({ id }: Rule) => call((api) => api.POST("/api/v1/rules/{id}/earlier", at(id)));

export const listLabels = async () => (await call((api) => api.GET("/api/v1/labels"))).labels;
export const mapLabel = (body: LabelChange) => call((api) => api.PUT("/api/v1/labels", { body }));
export const forgetLabel = ({ id }: LabelMapping) => call((api) => api.DELETE("/api/v1/labels/{id}", at(id)));

export const listLayouts = async () => (await call((api) => api.GET("/api/v1/layouts"))).layouts;
export const forgetLayout = ({ id }: SavedLayout) => call((api) => api.DELETE("/api/v1/layouts/{id}", at(id)));

export const countPasswords = async () => (await call((api) => api.GET("/api/v1/passwords"))).count;
export const forgetPasswords = () => call((api) => api.DELETE("/api/v1/passwords"));

export const takeStatementBalance = (id: string, take: boolean) =>
  call((api) => api.PUT("/api/v1/imports/{id}/balance", { ...at(id), body: { take } }));
