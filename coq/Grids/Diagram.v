(** A program that counts the tame or the meek numbers of a grid. Census.v proves it right.

    A diagram shows a cell that starts at a member, down to a depth h at which the cell has 2^h grid points.
    It shows the cell at every lesser depth too, so a half-size copy of a cell has the very same diagram.
    Diagrams therefore share their parts, and each part has a name, under which it is counted only once. *)
From Coq Require Import FMapPositive.
From Fusecert Require Export Statement.
Local Open Scope Z_scope.

(** A gap has no member but its start. A node has no hole down to the depth [solid].
    If it is given no upper half, that half is a copy of the whole. *)
Inductive diagram := Gap | Full | Halves (name : positive) (solid : nat) (lower : diagram) (upper : option diagram).

Definition lower_part (a : diagram) : diagram := match a with Halves _ _ lower _ => lower | _ => a end.
Definition upper_part (a : diagram) : diagram := match a with Halves _ _ _ (Some upper) => upper | _ => a end.
Definition is_gap (a : diagram) : bool := match a with Gap => true | _ => false end.
Definition solid_depth (h : nat) (a : diagram) : nat := match a with Gap => O | Full => h | Halves _ d _ _ => d end.
Definition is_full (h : nat) (a : diagram) : bool := (h <=? solid_depth h a)%nat.

(** * Building *)

Record store := { unused : positive; named : PositiveMap.t diagram }.

(** The halves have depth h. *)
Definition join (h : nat) (lower : diagram) (upper : option diagram) (s : store) : diagram * store :=
  let solid := Nat.min (solid_depth h lower) (solid_depth h (match upper with Some u => u | None => lower end)) in
  let a := Halves (unused s) (S solid) lower upper in
  (a, {| unused := Pos.succ (unused s); named := PositiveMap.add (unused s) a (named s) |}).

(** The intervals I_n, I_(n+1), ... above a gap, given the source of I_n.
    The next source is I_n for the tame numbers, and the upper half of this source for the meek. *)
Fixpoint copies (f : family) (h : nat) (source : diagram) (s : store) : diagram * store :=
  match h with
  | O => (Full, s)
  | S h' =>
    if is_full h source then (Full, s) else
    match f, source with
    | Meek, Halves _ _ _ (Some next_source) => let (rest, s) := copies f h' next_source s in join h' source (Some rest) s
    | _, _ => join h' source None s
    end
  end.

(** The cell one unit above the cell a, given the cell of the same length just before the result. *)
Fixpoint lift (f : family) (h : nat) (a before : diagram) (s : store) : diagram * store :=
  match h with
  | O => (Full, s)
  | S h' =>
    if (is_full h a || is_full h before)%bool then (Full, s) else
    if is_gap a then copies f h before s else
    let (lower, s) := lift f h' (lower_part a) (upper_part before) s in
    let (upper, s) := lift f h' (upper_part a) lower s in
    join h' lower (Some upper) s
  end.

Definition first_unit : diagram * store := join 0 Gap None {| unused := 1; named := PositiveMap.empty _ |}.

(** * Counting *)

Definition points (h : nat) : Z := Zpower.two_power_nat h.

(** How many holes each diagram has at one depth. Most diagrams have few, so these are shorter numbers than sizes. *)
Record table := { holes_of_gap : Z; holes_by_name : PositiveMap.t Z }.

Definition holes_in (t : table) (a : diagram) : Z :=
  match a with
  | Gap => holes_of_gap t
  | Full => 0
  | Halves name _ _ _ => match PositiveMap.find name (holes_by_name t) with Some n => n | None => 0 end
  end.

Definition deeper (s : store) (t : table) : table :=
  {| holes_of_gap := 2 * holes_of_gap t + 1;
     holes_by_name := PositiveMap.map (fun a => holes_in t (lower_part a) + holes_in t (upper_part a)) (named s) |}.

(** The table of depth h, and how many of the first b points of a are members, for 0 < b <= 2^h. *)
Fixpoint sweep (s : store) (h : nat) (a : diagram) (b : Z) : table * Z :=
  match h with
  | O => ({| holes_of_gap := 0; holes_by_name := PositiveMap.empty _ |}, 1)
  | S h =>
    if (is_gap a || (b <=? points h))%bool
    then let (t, n) := sweep s h (lower_part a) b in (deeper s t, n)
    else let (t, n) := sweep s h (upper_part a) (b - points h) in (deeper s t, points h - holes_in t (lower_part a) + n)
  end.

(** The members among b > 0 points of grid D, from the start of the unit a. Every unit after a full one is full. *)
Fixpoint count_from (f : family) (D units : nat) (a : diagram) (s : store) (b : Z) : option Z :=
  if is_full D a then Some b else
  if b <=? points D then Some (snd (sweep s D a b)) else
  match units with
  | O => None
  | S units =>
    let n := snd (sweep s D a (points D)) in
    let (above, s) := lift f D a a s in
    option_map (Z.add n) (count_from f D units above s (b - points D))
  end.

(** The members among the first b points of grid D. Unit D is full, so the units do not run out. *)
Definition count_members (f : family) (D : nat) (b : Z) : option Z :=
  if b <=? 0 then Some 0 else count_from f D D (fst first_unit) (snd first_unit) b.
