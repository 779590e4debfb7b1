import { useState } from 'preact/hooks';
import type { Built } from '../extras/builders.ts';
import { count } from '../text/quantities.ts';
import { CopyButton } from './shared/CopyButton.tsx';
import { usePlayground, useTask } from './shared/context.ts';
import { Select } from './shared/Select.tsx';

const SHOWN_LENGTH = 300;

export function BasicForm() {
  const [user, setUser] = useState('');
  const [password, setPassword] = useState('');
  const isBlank = user + password === '';
  const { answer, isCurrent } = useTask('basicHeader', isBlank ? undefined : { user, password }, [
    user,
    password,
  ]);
  return (
    <>
      <div class="controls">
        <Field label="User" value={user} onInput={setUser} />
        <Field label="Password" value={password} onInput={setPassword} />
      </div>
      {!isBlank && answer && <BuiltText built={answer} noun="header" isCurrent={isCurrent} />}
    </>
  );
}

export function DataUrlForm() {
  const { session } = usePlayground();
  const [chosenType, setChosenType] = useState('');
  const [place, setPlace] = useState<'url' | 'css' | 'html'>('url');
  const output = session.output.value;
  const result = session.result.value;
  const order =
    output && !output.blob
      ? ({ bytes: output.bytes, mediaType: chosenType.trim() || undefined, as: place } as const)
      : undefined;
  const { answer, isCurrent } = useTask('dataUrl', order, [output, chosenType, place]);
  if (!result?.ok)
    return <p class="muted">Type some text or open a file above, and its data URL appears here.</p>;
  if (result.blob) return <p class="muted">This file is far too large to inline. Link to it instead.</p>;
  return (
    <>
      <div class="controls">
        <Field
          label="Media type"
          value={chosenType}
          placeholder={`${result.mediaType} (detected)`}
          onInput={setChosenType}
        />
        <Select
          label="As"
          value={place}
          options={[
            ['url', 'URL'],
            ['css', 'CSS'],
            ['html', 'HTML'],
          ]}
          onChange={(value) => setPlace(value as typeof place)}
        />
      </div>
      {answer && <BuiltText built={answer} noun="data URL" isCurrent={isCurrent && !!output} />}
    </>
  );
}

function Field({
  label,
  value,
  placeholder,
  onInput,
}: {
  label: string;
  value: string;
  placeholder?: string;
  onInput(value: string): void;
}) {
  return (
    <label class="labelled">
      {label}
      <input
        class="field"
        value={value}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </label>
  );
}

function BuiltText({ built, noun, isCurrent }: { built: Built; noun: string; isCurrent: boolean }) {
  const { exporter } = usePlayground();
  if ('problem' in built)
    return (
      <p class="problem" role="alert">
        {built.problem}
      </p>
    );
  const { text, advice } = built;
  return (
    <>
      <pre class="snippet">{text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text}</pre>
      {advice && <p class="advice">{advice}</p>}
      <div class="controls">
        <span class="muted">{count(text.length, 'character')}</span>
        <CopyButton class="button push" disabled={!isCurrent} copy={() => exporter.copy(text, `the ${noun}`)}>
          Copy {noun}
        </CopyButton>
      </div>
    </>
  );
}
