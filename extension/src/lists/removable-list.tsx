import type { ComponentChildren } from "preact";
import { type Confirmation, ConfirmButton } from "../ui/confirm-button";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import type { Loaded } from "../ui/use-loaded";
import { LoadingLine } from "./loading-line";

type Props<Item> = {
  items: Loaded<Item[]>;
  empty: ComponentChildren;
  describe(item: Item): { title: string; detail: string };
  removal: Confirmation;
  onEdit?(item: Item): void;
  remove(item: Item): Promise<unknown>;
};

export function RemovableList<Item extends { id: string | number }>(props: Props<Item>) {
  const { items, empty, describe, removal, remove, onEdit } = props;
  return (
    <>
      <Trouble of={items} />
      <ul class="card lines" hidden={!items.value && Boolean(items.failure)}>
        {!items.value && <LoadingLine />}
        {items.value?.length === 0 && <li>{empty}</li>}
        {items.value?.map((item) => {
          const { title, detail } = describe(item);
          return (
            <li key={item.id}>
              <div>
                <p class="item-name">{title}</p>
                <small>{detail}</small>
              </div>
              {onEdit && (
                <button
                  type="button"
                  class="quiet square"
                  aria-label={`Edit: ${title}`}
                  title="Edit"
                  onClick={() => onEdit(item)}
                >
                  <Icon name="edit" />
                </button>
              )}
              <ConfirmButton
                {...removal}
                class="quiet square"
                label={`${removal.confirm}: ${title}`}
                onConfirm={() => remove(item).then(items.reload)}
              >
                <Icon name="trash" />
              </ConfirmButton>
            </li>
          );
        })}
      </ul>
    </>
  );
}
