(** The fusible numbers are closed under rounding to a grid. Only their inductive definition is used. *)
From Fusecert Require Export Routine.

#[export] Instance fusible_proper : Proper (Qeq ==> iff) fusible.
Proof.
  assert (H : forall x y, x == y -> fusible x -> fusible y).
  { intros x y E Hx.
    destruct Hx as [z Z|a b z Ha Hb V Z]; [apply fusible_zero | apply (fusible_fuse a b)]; trivial; linear. }
  split; now apply H.
Qed.

Lemma valid_fuse_iff x y : valid_fuse x y <-> -1 < x - y < 1.
Proof. unfold valid_fuse. apply Qabs_case; lra. Qed.

Lemma fusible_0 : fusible 0.
Proof. now apply fusible_zero. Qed.

(** Induction on a tree, with the smaller part first. *)
Lemma fusible_ordered_ind (P : Q -> Prop) :
  (forall z, z == 0 -> P z) ->
  (forall x y z, fusible x -> P x -> fusible y -> P y -> x <= y < x + 1 -> 2 * z == x + y + 1 -> P z) ->
  forall z, fusible z -> P z.
Proof.
  intros Hzero Hfuse. induction 1 as [|x y z Hx IHx Hy IHy V E]; [auto|]. apply valid_fuse_iff in V.
  destruct (Qlt_le_dec x y); [apply (Hfuse x y) | apply (Hfuse y x)]; trivial; linear.
Qed.

(** Fuse: the parts may also be exactly 1 apart, as the result is then the greater. *)
Lemma fuse_fusible x y z : fusible x -> fusible y -> -1 <= x - y <= 1 -> 2 * z == x + y + 1 -> fusible z.
Proof.
  intros Hx Hy V E. destruct (Qlt_le_dec (x - y) 1); [|routine]. destruct (Qlt_le_dec (-1) (x - y)); [|routine].
  apply (fusible_fuse x y); trivial; [apply valid_fuse_iff|]; linear.
Qed.

Lemma fusible_plus_half z : fusible z -> fusible (z + 1 / 2).
Proof. intros Hz. conclude (fuse_fusible z z (z + 1 / 2)). Qed.

Lemma fusible_plus_one z : fusible z -> fusible (z + 1).
Proof. intros Hz. do 2 apply fusible_plus_half in Hz. routine. Qed.

(** A set that holds z + 1 with each z holds z + n. *)
Lemma shift_by_natural (A : Q -> Prop) {P : Proper (Qeq ==> iff) A} y z :
  (forall x, A x -> A (x + 1)) -> A y -> divides 1 (z - y) -> y <= z -> A z.
Proof.
  intros Hshift Hy [i E] L. assert (Hi : (0 <= i)%Z) by (rewrite Zle_Qle; change (inject_Z 0) with 0; lra).
  apply (transport A (y + inject_Z i)); [clear E|lra]. pattern i. apply natlike_ind; trivial.
  - change (inject_Z 0) with 0. routine.
  - intros k _ Hk. apply Hshift in Hk. unfold Z.succ. rewrite inject_Z_plus. change (inject_Z 1) with 1. routine.
Qed.

Lemma natural_fusible z : divides 1 z -> 0 <= z -> fusible z.
Proof. intros. apply (shift_by_natural fusible 0); [exact fusible_plus_one | exact fusible_0 | routine..]. Qed.

Lemma fusible_zero_or_half z : fusible z -> z == 0 \/ 1 / 2 <= z.
Proof. revert z. apply fusible_ordered_ind; [auto|]. intros. right. linear. Qed.

Lemma fusible_nonnegative z : fusible z -> 0 <= z.
Proof. intros Hz. apply fusible_zero_or_half in Hz. linear. Qed.

(** A point s of a grid near x + y splits into points of the grid near x and near y. *)
Lemma split_on_grid w x y s : 0 < w -> divides w s -> - w < s - (x + y) < w ->
  exists a b, divides w a /\ divides w b /\ s == a + b /\ - w < a - x < w /\ - w < b - y < w /\
    b - a <= y - x + Qabs (s - (x + y)).
Proof.
  intros Hw Hs N. apply Qabs_case; intros.
  - derive (round_up w x) as (a & ? & ?). exists a, (s - a). routine.
  - derive (round_down w y) as (b & ? & ?). exists (s - b), b. routine.
Qed.

(** Round: the floor and the ceiling of a fusible number on any grid are fusible. *)
Theorem round t w u : fusible t -> pow2 w -> w <= 1 -> divides w u -> u - w < t < u + w -> fusible u.
Proof.
  intros Ht. revert w u. pose proof (fusible_nonnegative t Ht) as Hpos. revert Hpos. pattern t.
  revert t Ht. apply fusible_ordered_ind.
  - intros z Z _ w u Hw _ Hu N. apply fusible_zero.
    destruct (Q_dec u 0) as [[L|L]|]; [conclude (divides_lt w u 0) | conclude (divides_lt w 0 u) | assumption].
  - intros x y z Hx IHx Hy IHy V E Hpos w u Hw Lw Hu N. destruct (Qlt_le_dec w 1).
    2: { derive (divides_lt 1 (- (1)) u). conclude (natural_fusible u). }
    derive (pow2_lt w 1). apply fusible_nonnegative in Hx, Hy.
    derive (split_on_grid (2 * w) x y (2 * u - 1)) as (a & b & Da & Db & ? & ? & ? & Near).
    assert (b - a < 1 + 2 * w) by (revert Near; apply Qabs_case; linear). clear Near.
    derive (divides_lt (2 * w) (b - a) (1 + 2 * w)). derive (divides_lt (2 * w) (a - b) (1 + 2 * w)).
    derive (IHx Hx (2 * w) a). derive (IHy Hy (2 * w) b). conclude (fuse_fusible a b u).
Qed.

(** Hole: a point of a grid that is not fusible keeps its distance from all that are. *)
Corollary hole u w z : ~ fusible u -> is_unit u w -> u - w < z < u + w -> ~ fusible z.
Proof. intros Hu (? & ? & ?)%is_unit_facts N Hz. now apply Hu, (round z w). Qed.

(** Grid: a positive fusible number is a valid fuse of two on the next coarser grid. *)
Theorem grid_parts z w : fusible z -> 0 < z -> pow2 w -> 2 * w <= 1 -> divides w (2 * z) ->
  exists a b, fusible a /\ fusible b /\ divides w a /\ divides w b /\ -1 < a - b < 1 /\ 2 * z == a + b + 1.
Proof.
  intros Hz. pattern z. revert z Hz. apply fusible_ordered_ind; [intros; exfalso; lra|].
  intros x y z Hx _ Hy _ V E _ Hw Lw Dz.
  derive (split_on_grid w x y (2 * z - 1)) as (a & b & Da & Db & ? & ? & ? & Near).
  assert (b - a < 1) by (revert Near; apply Qabs_case; linear). clear Near.
  derive (round x w a). derive (round y w b). exists a, b. routine.
Qed.
