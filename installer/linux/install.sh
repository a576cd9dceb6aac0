#!/bin/sh
# Installs ELP for this user, with a menu entry, an icon and the .elp file type. It needs no root.
# With --remove it takes them away again. Scenarios and settings are never touched.
set -eu

here=$(cd "$(dirname "$0")" && pwd -P)
data=${XDG_DATA_HOME:-$HOME/.local/share}
application=$HOME/.local/lib/elp
commands=$HOME/.local/bin
entry=$data/applications/elp-desktop.desktop
file_type=$data/mime/packages/elp.xml
icon=$data/icons/hicolor/scalable/apps/elp.svg

remove_program() {
    for part in _internal licences elp elp-desktop install.sh; do
        rm -rf "${application:?}/$part"
    done
}

copy_program() {
    # The copy is made first, so that a full disk leaves an earlier installation working.
    draft=$(mktemp -d "$application/.new-XXXXXX")
    trap 'chmod -R u+w "$draft"; rm -rf "$draft"' EXIT
    cp -RP "$here/_internal" "$here/licences" "$here/elp" "$here/elp-desktop" "$here/install.sh" "$draft"
    chmod -R u+w "$draft"
    remove_program
    mv "$draft"/* "$application"
}

write_entry() {
    # A desktop entry quotes its command once for the shell and once more for the file.
    program=$(printf %s "$application/elp-desktop" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    cat >"$entry" <<END
[Desktop Entry]
Type=Application
Name=ELP
GenericName=Emergency logistics planner
Comment=Plan relief deliveries and casualty evacuation
Exec="$program" %f
Icon=elp
MimeType=application/x-elp-scenario;
Categories=Office;
StartupWMClass=ELP
END
}

write_file_type() {
    cat >"$file_type" <<END
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-elp-scenario">
    <comment>ELP scenario</comment>
    <icon name="elp"/>
    <glob pattern="*.elp"/>
  </mime-type>
</mime-info>
END
}

case ${1:-} in
"")
    mkdir -p "$application" "$commands" "${entry%/*}" "${file_type%/*}" "${icon%/*}"
    [ "$here" = "$(cd "$application" && pwd -P)" ] || copy_program
    ln -sf "$application/elp" "$application/elp-desktop" "$commands"
    cp "$application/_internal/elp_engine/bundled/resources/icons/elp.svg" "$icon"
    write_entry
    write_file_type
    outcome="ELP is installed, and is in the menu. To remove it: $application/install.sh --remove"
    ;;
--remove)
    remove_program
    rmdir "$application" 2>/dev/null || true
    rm -f "$commands/elp" "$commands/elp-desktop" "$entry" "$file_type" "$icon"
    outcome="ELP is removed."
    ;;
*)
    echo "usage: install.sh [--remove]" >&2
    exit 2
    ;;
esac

# A desktop that lacks these tools does not read their caches either.
update-mime-database "$data/mime" >/dev/null 2>&1 || true
update-desktop-database "$data/applications" >/dev/null 2>&1 || true
printf '%s\n' "$outcome"
