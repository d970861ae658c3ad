import { type Confirmation, ConfirmButton } from "../ui/confirm-button";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import type { Loaded } from "../ui/use-loaded";

type Props<Item> = {
  items: Loaded<Item[]>;
  empty: string;
  describe(item: Item): { title: string; detail: string };
  removal: Confirmation;
  remove(item: Item): Promise<unknown>;
};

export function RemovableList<Item extends { id: string | number }>(props: Props<Item>) {
  const { items, empty, describe, removal, remove } = props;
  return (
    <>
      <Trouble of={items} />
      <ul class="card lines">
        {items.value?.length === 0 && <li class="soft">{empty}</li>}
        {items.value?.map((item) => {
          const { title, detail } = describe(item);
          return (
            <li key={item.id}>
              <div>
                <h3>{title}</h3>
                <small>{detail}</small>
              </div>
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
