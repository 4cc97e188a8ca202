(** What is claimed. Nothing is proved here, and nothing else need be read to know what a theorem says.

    "The paper" is Erickson, Nivasch and Xu, Fusible numbers and Peano Arithmetic (2022).

    To read it: [Q] is the rationals and [==] is their equality, [nat] is 0, 1, 2, ... and [positive] is 1, 2, 3, ...
    A set is a function to [Prop], so [A z] says that z is in A. The signs [->], [/\], [\/] and [~] are "implies",
    "and", "or" and "not". An [Inductive] is the least set or relation that obeys the rules listed. *)
From Coq Require Export List QArith Qabs.
From Coq Require Import SetoidList.
Open Scope Q_scope.

(** * The fusible numbers *)

Inductive fusible : Q -> Prop :=
| fusible_zero z : z == 0 -> fusible z
| fusible_fuse x y z : fusible x -> fusible y -> Qabs (x - y) < 1 -> z == (x + y + 1) / 2 -> fusible z.

Definition fuse (x y : Q) : Q := (x + y + 1) / 2.
Definition valid_fuse (x y : Q) : Prop := Qabs (x - y) < 1.

(** [next A r z]: z is the least member of A above r. *)
Definition next (A : Q -> Prop) (r z : Q) : Prop :=
  A z /\ r < z /\ forall t, A t -> r < t -> z <= t.

Definition consecutive (A : Q -> Prop) (x y : Q) : Prop := A x /\ next A x y.

(** [half k] is 2^-k. *)
Fixpoint half (k : nat) : Q := match k with O => 1 | S k => half k * (1 # 2) end.

(** * The tame and the meek numbers (sections 4 and 7) *)

Inductive family := Tame | Meek.

(** One unit above consecutive members x and y lie the intervals I_n, from [ell x y n] to [ell x y (n + 1)]. *)
Definition ell (x y : Q) (n : nat) : Q := y + 1 - 2 * half n * (y - x).
Definition in_interval (x y : Q) (n : nat) (z : Q) : Prop := ell x y n <= z < ell x y (S n).

(** I_n is made by fusing with y for the tame numbers, and with the nth successor of x for the meek. *)
Definition partner (f : family) (x y : Q) (n : nat) : Q :=
  match f with Tame => y | Meek => x + (2 - 2 * half n) * (y - x) end.

(** A is what the paper's transfinite construction builds. Exactly one set is, for each family. *)
Record constructed (f : family) (A : Q -> Prop) : Prop := {
  respects_equality : forall x y, x == y -> A x -> A y;
  well_ordered : well_founded (fun x y => A x /\ x < y);
  closed_and_unbounded : forall r, 0 <= r -> exists x y, consecutive A x y /\ x <= r < y;
  below_one : forall z, z < 1 -> (A z <-> exists n, z == 1 - half n);
  above_gap : forall x y n z, consecutive A x y -> (1 <= n)%nat -> in_interval x y n z ->
    (A z <-> exists t, A t /\ z == fuse (partner f x y n) t);
}.

Definition member (f : family) (z : Q) : Prop := exists A, constructed f A /\ A z.
Definition tame := member Tame.
Definition meek := member Meek.
Definition wild (z : Q) : Prop := fusible z /\ ~ tame z.

(** [M r g]: the recursion "if r < 0 return -r, else return M(r - M(r - 1))/2" ends, and returns g. *)
Inductive M : Q -> Q -> Prop :=
| M_negative r g : r < 0 -> g == - r -> M r g
| M_step r a g' g : 0 <= r -> M (r - 1) a -> M (r - a) g' -> g == g' / 2 -> M r g.

(** [is_unit y m]: m is one over the denominator of the dyadic y. *)
Definition is_unit (y m : Q) : Prop :=
  exists k i, m == half k /\ y == inject_Z i * m /\ (k = O \/ Z.odd i = true).

(** The recursion of MeekSucc, for the distance from r to the next meek number. Its last line is corrected here:
    as printed, it fuses with the end of the gap and not with the partner, and returns 1/2 for r = 1/2. *)
Inductive meek_gap : Q -> Q -> Prop :=
| meek_negative r g : r < 0 -> g == - r -> meek_gap r g
| meek_step r a m k g g' : 0 <= r ->
    meek_gap (r - 1) a -> is_unit (r - 1 + a) m -> half (S k) < a <= half k ->
    meek_gap (r - a - m + half k) g' -> g == g' / 2 -> meek_gap r g.

(** * Conjecture 7.1, in three forms *)

(** [nth_successor x n s]: s is the nth fusible number after x. *)
Inductive nth_successor (x : Q) : nat -> Q -> Prop :=
| zeroth_successor : nth_successor x 0 x
| later_successor n s s' : nth_successor x n s -> next fusible s s' -> nth_successor x (S n) s'.

(** The paper's wording: "Every fusible number in I_(x,n), n >= 1, can be written as s^(n)(x) ~ z for some fusible z
    in [x + 1 - 2^(1-n) m, x + 1)", where y is the successor of x and m = y - x. *)
Definition conjecture_as_printed : Prop :=
  forall x y n u, consecutive fusible x y -> (1 <= n)%nat -> fusible u -> in_interval x y n u ->
  exists s z, nth_successor x n s /\ fusible z /\ x + 1 - 2 * half n * (y - x) <= z < x + 1 /\ u == fuse s z.

(** The fusible numbers are the meek numbers. This is the claim [conjecture]. *)
Definition conjecture : Prop := forall z, fusible z <-> meek z.

(** The recursion of MeekSucc always ends, and it gives the true gap. *)
Definition conjecture_as_algorithm : Prop :=
  (forall r, exists g, meek_gap r g) /\ forall r g, meek_gap r g -> next fusible r (r + g).

(** * Claims about numbers

    The claim [f(x) = v] is the relation [f_is x v]. Where a set is an argument, it is [fusible], [tame] or [meek]. *)

Definition fuse_is (x y z : Q) : Prop := fusible x /\ fusible y /\ valid_fuse x y /\ z == fuse x y.

Definition least (A : Q -> Prop) (z : Q) : Prop := A z /\ forall t, A t -> z <= t.
Definition greatest (A : Q -> Prop) (z : Q) : Prop := A z /\ forall t, A t -> t <= z.

Definition succ_is := next.
Definition gap_is (A : Q -> Prop) (r g : Q) : Prop := next A r (r + g).
Definition gap_at_most (r g : Q) : Prop := exists z, next fusible r z /\ z - r <= g.
Definition weaksucc_is (r : Q) : Q -> Prop := least (fun z => fusible z /\ r <= z).
Definition pred_is (z p : Q) : Prop := consecutive fusible p z.
Definition limit (z : Q) : Prop := forall e, 0 < e -> exists t, fusible t /\ 0 < Qabs (t - z) < e.
Definition leastwild_is : Q -> Prop := least wild.

(** [gap_from r g]: two consecutive fusible numbers from r on are g apart. *)
Definition gap_from (r g : Q) : Prop := exists x, r <= x /\ consecutive fusible x (x + g).
Definition maxgap_is (r : Q) : Q -> Prop := greatest (gap_from r).
Definition maxgap_at_most (r g : Q) : Prop := forall length, gap_from r length -> length <= g.

(** [power_of_half n m]: n is an integer, and m = 2^-n. *)
Definition power_of_half (n m : Q) : Prop := exists k, n == inject_Z k /\ m == 2 ^ (- k).
Definition lastgap_is (n x : Q) : Prop :=
  exists m, power_of_half n m /\ greatest (fun z => consecutive fusible z (z + m)) x.

(** Grid D is the multiples of 2^-D. *)
Definition on_grid (D z : Q) : Prop := exists m i, power_of_half D m /\ z == inject_Z i * m.
Definition conjecture_on_grid (D : Q) : Prop := forall z, on_grid D z -> (fusible z <-> meek z).
Definition agree (D r : Q) : Prop := forall z, on_grid D z -> z < r -> (fusible z <-> tame z).

(** [has_size A n]: a list of n different numbers holds just the members of A. *)
Definition has_size (A : Q -> Prop) (n : Q) : Prop :=
  exists l, NoDupA Qeq l /\ (forall z, InA Qeq z l <-> A z) /\ n == inject_Z (Z.of_nat (length l)).
Definition count_is (D r : Q) : Q -> Prop := has_size (fun z => fusible z /\ on_grid D z /\ z < r).

(** * Claims about representations *)

Inductive tree := Leaf | Node (left right : tree).

Inductive value_is : tree -> Q -> Prop :=
| value_leaf z : z == 0 -> value_is Leaf z
| value_node s t x y z : value_is s x -> value_is t y -> valid_fuse x y -> z == fuse x y -> value_is (Node s t) z.

Fixpoint height (t : tree) : nat := match t with Leaf => O | Node s t => S (Nat.max (height s) (height t)) end.

Definition has_height (z n : Q) : Prop := exists t, value_is t z /\ n == inject_Z (Z.of_nat (height t)).
Definition hmin_is (z : Q) : Q -> Prop := least (has_height z).
Definition hmax_is (z : Q) : Q -> Prop := greatest (has_height z).
Definition count_height_is (n : Q) : Q -> Prop := has_size (fun z => exists h, has_height z h /\ h <= n).

(** * Ordinals below epsilon_0 (section 3) *)

(** [Term e k b] is w^e * k + b. *)
Inductive ordinal := Zero | Term (e : ordinal) (k : positive) (b : ordinal).

Definition finite (k : positive) : ordinal := Term Zero k Zero.
Definition omega_to (e : ordinal) : ordinal := Term e 1 Zero.

(** The first term that differs decides, by its exponent and then by its coefficient. *)
Fixpoint order (a b : ordinal) : comparison :=
  match a, b with
  | Zero, Zero => Eq
  | Zero, _ => Lt
  | _, Zero => Gt
  | Term e k a', Term f n b' =>
    match order e f with Eq => match (k ?= n)%positive with Eq => order a' b' | c => c end | c => c end
  end.
Definition less (a b : ordinal) : Prop := order a b = Lt.

(** Cantor normal form: the exponents fall. *)
Fixpoint normal (a : ordinal) : Prop :=
  match a with Zero => True | Term e _ b => normal e /\ normal b /\ less b (omega_to e) end.

Fixpoint is_successor (a : ordinal) : bool :=
  match a with Zero => false | Term Zero _ Zero => true | Term _ _ b => is_successor b end.
Definition is_limit (a : ordinal) : Prop := a <> Zero /\ is_successor a = false.

(** [canonical a n] is the paper's [a]_n. For a successor it is a - 1. *)
Fixpoint canonical (a : ordinal) (n : positive) : ordinal :=
  match a with
  | Zero => Zero
  | Term e k Zero =>
    let last := match e with Zero => Zero | _ => Term (canonical e n) (if is_successor e then n else 1) Zero end in
    if (k =? 1)%positive then last else Term e (Pos.pred k) last
  | Term e k b => Term e k (canonical b n)
  end.

(** In a + b, the terms of a below the first of b vanish. *)
Fixpoint sum (a b : ordinal) : ordinal :=
  match a, b with
  | Zero, _ => b
  | _, Zero => a
  | Term e k a', Term f n b' =>
    match order e f with Lt => b | Eq => Term e (k + n) b' | Gt => Term e k (sum a' b) end
  end.

Definition supremum (f : positive -> ordinal) (c : ordinal) : Prop :=
  normal c /\ (forall n, ~ less c (f n)) /\ forall b, normal b -> less b c -> exists n, less b (f n).

(** [product_is a b c] is a * b = c, and [power_is a b c] is a^b = c, each by recursion on b. *)
Inductive product_is (a : ordinal) : ordinal -> ordinal -> Prop :=
| product_zero : product_is a Zero Zero
| product_successor b c : is_successor b = true -> product_is a (canonical b 1) c -> product_is a b (sum c a)
| product_limit b f c : is_limit b -> (forall n, product_is a (canonical b n) (f n)) -> supremum f c -> product_is a b c.

Inductive power_is (a : ordinal) : ordinal -> ordinal -> Prop :=
| power_zero : power_is a Zero (finite 1)
| power_successor b c c' : is_successor b = true -> power_is a (canonical b 1) c -> product_is c a c' -> power_is a b c'
| power_limit b f c : is_limit b -> (forall n, power_is a (canonical b n) (f n)) -> supremum f c -> power_is a b c.

(** The natural sum sorts all the terms together, and the natural product adds the products of all pairs of terms. *)
Fixpoint insert_term (e : ordinal) (k : positive) (a : ordinal) : ordinal :=
  match a with
  | Zero => Term e k Zero
  | Term f n b =>
    match order e f with Gt => Term e k a | Eq => Term f (k + n) b | Lt => Term f n (insert_term e k b) end
  end.
Fixpoint natural_sum (a b : ordinal) : ordinal :=
  match a with Zero => b | Term e k a' => insert_term e k (natural_sum a' b) end.
Fixpoint term_times (e : ordinal) (k : positive) (b : ordinal) : ordinal :=
  match b with Zero => Zero | Term f n b' => insert_term (natural_sum e f) (k * n) (term_times e k b') end.
Fixpoint natural_product (a b : ordinal) : ordinal :=
  match a with Zero => Zero | Term e k a' => natural_sum (term_times e k b) (natural_product a' b) end.

Definition lsub_is (b a c : ordinal) : Prop := normal c /\ sum b c = a.

(** [counts n p]: the rational n is the positive integer p. *)
Definition counts (n : Q) (p : positive) : Prop := n == inject_Z (Z.pos p).

Definition seq_is (a : ordinal) (n : Q) (b : ordinal) : Prop := a <> Zero /\ exists p, counts n p /\ b = canonical a p.

(** [descent a b ps n]: a canonical descent of n steps leads from a to b, with the parameters ps at its limits. *)
Inductive descent : ordinal -> ordinal -> list positive -> nat -> Prop :=
| descent_done a : descent a a nil 0
| descent_successor a b ps n : is_successor a = true -> descent (canonical a 1) b ps n -> descent a b ps (S n)
| descent_limit a b p ps n : is_limit a -> descent (canonical a p) b ps n -> descent a b (p :: ps) (S n).

(** The only shortest descent has these runs of parameters, each a parameter and how often it is repeated. *)
Definition descent_is (a b : ordinal) (runs : list (positive * positive)) : Prop :=
  let ps := flat_map (fun '(p, times) => repeat p (Pos.to_nat times)) runs in
  exists n, descent a b ps n /\ forall ps' n', descent a b ps' n' -> (n' <= n)%nat -> ps' = ps.

Definition descends (a b : ordinal) (k : Q) : Prop :=
  exists ps n, descent a b ps n /\ forall p, In p ps -> inject_Z (Z.pos p) <= k.

(** [hardy a n v] is H_a(n) = v. *)
Inductive hardy : ordinal -> positive -> positive -> Prop :=
| hardy_zero n : hardy Zero n n
| hardy_successor a n v : is_successor a = true -> hardy (canonical a 1) (n + 1) v -> hardy a n v
| hardy_limit a n v : is_limit a -> hardy (canonical a n) n v -> hardy a n v.

(** [fgh a n v] is F_a(n) = v, and [fgh_times a k n v] applies F_a to n k times. *)
Inductive fgh : ordinal -> positive -> positive -> Prop :=
| fgh_zero n : fgh Zero n (n + 1)
| fgh_successor a n v : is_successor a = true -> fgh_times (canonical a 1) (Pos.to_nat n) n v -> fgh a n v
| fgh_limit a n v : is_limit a -> fgh (canonical a n) n v -> fgh a n v
with fgh_times : ordinal -> nat -> positive -> positive -> Prop :=
| fgh_never a n : fgh_times a 0 n n
| fgh_again a k n u v : fgh a n u -> fgh_times a k u v -> fgh_times a (S k) n v.

(** [tau n] is the tower of n omegas. *)
Fixpoint tau (n : nat) : ordinal := match n with O => finite 1 | S n => omega_to (tau n) end.

Definition hardy_is (a : ordinal) (n v : Q) : Prop := exists p q, counts n p /\ counts v q /\ hardy a p q.
Definition fgh_is (a : ordinal) (n v : Q) : Prop := exists p q, counts n p /\ counts v q /\ fgh a p q.
Definition fgh_eps0_is (n v : Q) : Prop := exists p, counts n p /\ fgh_is (tau (Pos.to_nat p)) n v.

(** * Ranks *)

(** [order_type A a]: an increasing function maps the ordinals below a onto A. *)
Definition order_type (A : Q -> Prop) (a : ordinal) : Prop :=
  normal a /\ exists f : ordinal -> Q,
    (forall b c, normal b -> normal c -> less b c -> less c a -> f b < f c) /\
    (forall z, A z <-> exists b, normal b /\ less b a /\ z == f b).

Definition ord_is (r : Q) : ordinal -> Prop := order_type (fun z => fusible z /\ z < r).
Definition fus_is (a : ordinal) (z : Q) : Prop := fusible z /\ ord_is z a.

(** The paper's ord' and ord'', which count from 1. Its fus' and fus'' are the same relation, read backwards. *)
Definition rank_is (A : Q -> Prop) (z : Q) (a : ordinal) : Prop :=
  A z /\ exists b, order_type (fun t => A t /\ t < z) b /\ a = sum (finite 1) b.

(** The gap after the member of rank a is 2^-d(a). *)
Definition d_is (A : Q -> Prop) (a : ordinal) (n : Q) : Prop :=
  exists x m, rank_is A x a /\ gap_is A x m /\ power_of_half n m.

(** For a limit a, the member one such gap before that of rank a has rank [a]_chi(a). *)
Definition chi_is (A : Q -> Prop) (a : ordinal) (n : Q) : Prop :=
  is_limit a /\ exists x m p, rank_is A x a /\ gap_is A x m /\ counts n p /\ rank_is A (x - m) (canonical a p).

(** * Numbers too large to write *)

(** [arrows b k n] is b, k of Knuth's arrows, n. No arrow is a product, and each further arrow repeats the last n times. *)
Fixpoint arrows (b : positive) (k : nat) (n : positive) : positive :=
  match k with O => b * n | S k => Pos.iter (arrows b k) 1 n end%positive.

(** Graham's number is [graham_level 64]. *)
Fixpoint graham_level (i : nat) : positive :=
  match i with O => 4 | S i => arrows 3 (Pos.to_nat (graham_level i)) 3 end.

Inductive expression :=
| Written (x : Q)
| HardyOf (a : ordinal) (n : expression)
| FghOf (a : ordinal) (n : expression)
| FghEps0Of (n : Q)
| ArrowsOf (b k n : expression)
| GrahamsNumber
| DOf (f : family) (a : ordinal)
| GapAt (r : Q)
| MAt (r : Q)
| MeekGapAt (r : Q)
| MaxGapAt (r : Q)
| Quotient (s t : expression).

(** [denotes e v]: the value of e is v. A power is one arrow. *)
Fixpoint denotes (e : expression) (v : Q) : Prop :=
  match e with
  | Written x => v == x
  | HardyOf a n => exists x, denotes n x /\ hardy_is a x v
  | FghOf a n => exists x, denotes n x /\ fgh_is a x v
  | FghEps0Of n => fgh_eps0_is n v
  | ArrowsOf b k n => exists p q r, denotes b (Z.pos p # 1) /\ denotes k (Z.pos q # 1) /\ denotes n (Z.pos r # 1) /\
                                    counts v (arrows p (Pos.to_nat q) r)
  | GrahamsNumber => counts v (graham_level 64)
  | DOf f a => d_is (member f) a v
  | GapAt r => gap_is fusible r v
  | MAt r => M r v
  | MeekGapAt r => gap_is meek r v
  | MaxGapAt r => maxgap_is r v
  | Quotient s t => exists x y, denotes s x /\ denotes t y /\ ~ y == 0 /\ v == x / y
  end.

(** The claims [s < t] and [s <= t]. Each says too that both sides have a value. *)
Definition is_smaller (s t : expression) : Prop := exists x y, denotes s x /\ denotes t y /\ x < y.
Definition is_no_larger (s t : expression) : Prop := exists x y, denotes s x /\ denotes t y /\ x <= y.
