// Parts of the page that are downloaded only when they are first wanted. The one-file page has them all already.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "./controls";

export class OnDemand<Module> {
  /** Blank until it has arrived. */
  readonly module = signal<Module>();
  readonly hasFailed = signal(false);

  constructor(
    readonly name: string,
    private readonly download: () => Promise<Module>,
  ) {}

  /** The module, or nothing if it could not be downloaded. */
  async load(): Promise<Module | undefined> {
    try {
      return (this.module.value = await this.download());
    } catch {
      this.hasFailed.value = true;
      return undefined;
    }
  }
}

/** A part's module, for a component that wants it as soon as it appears. */
export function useOnDemand<Module>(part: OnDemand<Module>): Module | undefined {
  useEffect(() => void part.load(), [part]);
  return part.module.value;
}

/** Says that a part's download failed. Browsers remember a failed import, so only a reload tries it again. */
export function Missing({ part }: { part: OnDemand<unknown> }): JSX.Element | null {
  if (!part.hasFailed.value) return null;
  return (
    <p class="complaint" role="alert">
      <span>{part.name} could not be downloaded. Check your connection.</span>
      <Button onClick={() => location.reload()}>Reload</Button>
    </p>
  );
}

/** A component with no properties. */
export type Panel = () => JSX.Element | null;

/** A component that downloads a part, and then shows one of that part's components. */
export function componentOf<Name extends string>(part: OnDemand<Record<NoInfer<Name>, Panel>>, name: Name): Panel {
  return function Loaded() {
    const Component: Panel | undefined = useOnDemand(part)?.[name];
    return Component ? <Component /> : <Missing part={part} />;
  };
}
