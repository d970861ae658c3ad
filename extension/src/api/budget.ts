import { call, list } from "./http";
import type { Account, Category, Connection, Quota } from "./types";

export const getConnection = () => call<Connection>("GET", "/connection");
export const setToken = (token: string) => call<Connection>("PUT", "/connection", { token });
export const getQuota = () => call<Quota>("GET", "/quota");
export const listAccounts = () => list<Account>("/accounts", "accounts");
export const listCategories = () => list<Category>("/categories", "categories");
export const createTransferCategory = () => call<Category>("POST", "/categories/transfer");
