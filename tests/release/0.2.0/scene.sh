# shellcheck shell=sh
# Adds each kind of widget, with and without a name. Hidden layers are looked at from the bottom up.
lcdctl batch <<'END'
textbox 'on base' --name shared --at 68,28 --size 56x8
layer add named --z 10 --hidden
textbox 'one two three' --name words --size 60x26 --wrap --font 6x8 --align center --valign bottom --layer named
textbox 21°C --name heat --at 64,0 --size 64x18 --align right --valign middle --inverse --layer named
marquee 64 20 AΩ --name song --font sample --width 40 --speed 9 --bounce --layer named
clock 0 28 --name time --format 100%% --width 60 --align right --font 8x8 --layer named
bar 3 --name level --min -5 --max 5 --at 64,29 --size 30x7 --layer named
bar 25% --name share --max 8 --at 96,29 --size 30x7 --inverse --layer named
graph --name history --at 0,38 --size 30x26 --min -2 --max 12 --layer named
graph --name free --at 32,38 --size 8x26 --inverse --layer named
tail --name log --at 42,40 --size 42x24 --layer named
tail --name cut --at 86,40 --size 42x24 --cut --font 8x8 --inverse --layer named
set history='1 5 nan 9.5 -1 12' free='1 2 3 4 5 6 7 8 9 4' --layer named
set log=first cut=first --layer named
set 'log=this line wraps' 'cut=this line is cut' --layer named
layer add unnamed --z 11 --hidden
textbox plain --size 60x16 --align center --layer unnamed
marquee 64 0 fits --width 60 --bounce --layer unnamed
clock 0 18 --format 'two%nlines' --font 6x8 --layer unnamed
bar 60 --at 64,20 --size 60x8 --layer unnamed
layer add overlaps --z 12 --hidden
textbox beneath --name lower --size 64x16 --inverse --layer overlaps
bar 50 --name middle --at 40,8 --size 50x14 --layer overlaps
textbox top --name upper --at 70,16 --size 40x8 --layer overlaps
textbox struck --name struck --at 0,28 --size 60x16 --layer overlaps
line 0 26 70 42 --layer overlaps
textbox erased --name erased --at 64,46 --size 60x16 --inverse --layer overlaps
line 60 60 127 48 --erase --layer overlaps
layer add stale --z 13 --hidden
textbox old --name old-text --size 60x16 --stale 0.001 --layer stale
marquee 64 0 old --name old-song --width 60 --stale 0.001 --layer stale
clock 0 18 --name old-time --format old --width 60 --stale 0.001 --layer stale
bar 70 --name old-bar --at 64,20 --size 60x4 --stale 0.001 --layer stale
graph --name old-graph --at 0,40 --size 60x24 --stale 0.001 --layer stale
tail --name old-log --at 64,40 --size 60x24 --stale 0.001 --layer stale
set old-graph='3 1 2' old-log=old --layer stale
bar 10 --name turn --at 30,4 --size 30x8 --layer two
END
seq 20 | lcdctl graph --at 0,40 --size 30x24 --layer unnamed
printf 'one\ntwo\n' | lcdctl tail --at 64,40 --size 60x24 --layer unnamed
lcdctl --socket "$TCP" bar 50 --name far --at 68,38 --size 56x5
sleep 0.1
