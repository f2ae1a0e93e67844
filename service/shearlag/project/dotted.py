"""A member's fields by dotted name, such as gusset.steel.grade. A list of holes is one field."""

from shearlag.project.fields import Values


def dotted(values: Values, prefix: str = "") -> Values:
    fields: Values = {}
    for name, value in values.items():
        if isinstance(value, dict):
            fields |= dotted(value, f"{prefix}{name}.")
        else:
            fields[prefix + name] = value
    return fields


def undotted(fields: Values) -> Values:
    values: Values = {}
    for path, value in fields.items():
        *groups, name = path.split(".")
        holder = values
        for group in groups:
            holder = holder.setdefault(group, {})
        holder[name] = value
    return values


def is_within(name: str, outer: str) -> bool:
    return name == outer or name.startswith(f"{outer}.")


def within(fields: Values, *outer: str) -> Values:
    """The fields that are one of these, or lie inside one."""
    prefixes = tuple(f"{name}." for name in outer)
    return {name: value for name, value in fields.items() if f"{name}.".startswith(prefixes)}


def without(fields: Values, *outer: str) -> Values:
    inside = within(fields, *outer)
    return {name: value for name, value in fields.items() if name not in inside}
