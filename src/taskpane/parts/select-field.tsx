import { Field, makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
});

type SelectFieldProps<Value extends string> = {
  label: string;
  hint?: string;
  value: Value;
  /** Each value with its text, in the order shown. */
  options: Record<Value, string>;
  onChange: (value: Value) => void;
};

export function SelectField<Value extends string>(props: SelectFieldProps<Value>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={props.label} hint={props.hint}>
      <Select
        select={{ className: styles.select }}
        value={props.value}
        onChange={(_, data) => props.onChange(data.value as Value)}
      >
        {Object.entries<string>(props.options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
