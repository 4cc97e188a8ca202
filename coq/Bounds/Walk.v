(** The meek moves from a number in [2, 3), as a walk along its binary digits.

    The digits are read as runs of ones, each ended by a zero.
    The walk ends at the gap, but it may be far too long to take. *)
From Coq Require Import ConstructiveEpsilon.
From Fusecert Require Export Crossing Instances.
Import ListNotations.

(** * Runs of ones

    Digits t in [0, 1) are given by their distance q = 1 - t from the end. *)

Definition in_unit (q : Q) : Prop := 0 < q <= 1.

Lemma run_exists q : {k | in_unit q -> half (S k) < q <= half k}.
Proof.
  destruct (Qlt_le_dec 0 q); [destruct (Qlt_le_dec 1 q)|]; try (exists O; unfold in_unit; lra).
  destruct (constructive_indefinite_ground_description_nat (fun k => half (S k) < q <= half k)) as [k];
    [| now apply half_bracket | eauto].
  intros k. destruct (Qlt_le_dec (half (S k)) q), (Qlt_le_dec (half k) q); [right | left | right | right]; lra.
Qed.

(** The length of the first run, and the digits after it and its zero. *)
Definition run_of (q : Q) : nat := proj1_sig (run_exists q).
Definition after_run (q : Q) : Q := q / half (S (run_of q)) - 1.

Lemma run_of_spec q : in_unit q -> half (S (run_of q)) < q <= half (run_of q).
Proof. exact (proj2_sig (run_exists q)). Qed.

Lemma after_run_spec q : q == half (S (run_of q)) * (1 + after_run q).
Proof. unfold after_run. field. pose proof (half_pos (S (run_of q))). lra. Qed.

Global Opaque run_of after_run.

Definition hereditary (Good : Q -> Prop) : Prop := forall q, Good q -> Good (after_run q).

Lemma in_unit_hereditary : hereditary in_unit.
Proof.
  intros q Bracket%run_of_spec. pose proof (after_run_spec q). pose proof (half_pos (run_of q)).
  unfold in_unit. cbn [half] in *. nra.
Qed.

(** * Places *)

(** A place in a block has some ones, a zero, and then the digits [rest]. It was reached in some number of moves. *)
Record place := { ones : nat; rest : Q; moves : nat }.

Definition distance (s : place) : Q := half (S (ones s)) * (1 + rest s).

Definition more (n : nat) (s : place) : place := {| ones := ones s + n; rest := rest s; moves := moves s |}.
Definition next_run (s : place) : place := {| ones := run_of (rest s); rest := after_run (rest s); moves := moves s |}.

(** The place just left of the block B_j at which the moves arrive. *)
Fixpoint leave_block (j : nat) (s : place) : place :=
  match j with
  | O => {| ones := ones s + run_of (rest s); rest := after_run (rest s); moves := S (moves s) |}
  | S i => Nat.iter (S (ones s)) (fun s => more 1 (leave_block i s)) (next_run s)
  end.

(** The same, as a place in a cell twice as long. *)
Definition pass (j : nat) (s : place) : place := more 1 (leave_block j s).
Definition passes (j n : nat) (s : place) : place := Nat.iter n (pass j) s.

Lemma leave_block_step j s : leave_block (S j) s = passes j (S (ones s)) (next_run s).
Proof. reflexivity. Qed.

Lemma passes_step j n s : passes j (S n) s = pass j (passes j n s).
Proof. reflexivity. Qed.

Lemma passes_add j m n s : passes j (m + n) s = passes j m (passes j n s).
Proof. apply nat_rect_plus. Qed.

Lemma leave_block_keeps Good j s : hereditary Good -> Good (rest s) -> Good (rest (leave_block j s)).
Proof.
  intros Hereditary. revert s. induction j as [|j IH]; intros s G; [now apply Hereditary|]. rewrite leave_block_step.
  induction (S (ones s)) as [|n IHn]; [now apply Hereditary | exact (IH _ IHn)].
Qed.

Lemma passes_keep Good j n s : hereditary Good -> Good (rest s) -> Good (rest (passes j n s)).
Proof. intros Hereditary G. induction n; [easy | now apply (leave_block_keeps Good j)]. Qed.

Lemma distance_more s : distance (more 1 s) == distance s / 2.
Proof. unfold distance. cbn [more ones rest]. rewrite Nat.add_1_r. linear. Qed.

Lemma distance_next_run s : distance (next_run s) == rest s.
Proof. symmetry. apply after_run_spec. Qed.

Lemma distance_bracket s : in_unit (rest s) -> half (S (ones s)) < distance s <= half (ones s).
Proof. unfold in_unit, distance. pose proof (half_pos (ones s)). cbn [half]. nra. Qed.

Lemma leave_block_exits j s : in_unit (rest s) -> exists h, half (moves (leave_block j s)) == half (moves s) * h /\
  exits Meek j (1 - distance s) h (- distance (leave_block j s)).
Proof.
  revert s. induction j as [|j IH]; intros s Unit.
  - exists (1 # 2). split; [reflexivity|]. pose proof (distance_bracket s Unit). pose proof (half_le_1 (ones s)).
    apply (meek_exits_gap _ (half (ones s))); try routine. unfold distance. cbn [leave_block ones rest].
    rewrite <- Nat.add_succ_r, half_add, <- Qmult_assoc, <- after_run_spec. linear.
  - rewrite leave_block_step. unfold distance at 1. apply in_unit_hereditary in Unit.
    induction (ones s) as [|c (h1 & Moves1 & Exit1)]; rewrite passes_step.
    + destruct (IH (next_run s) Unit) as (h & Moves & Exit). exists h. split; [exact Moves|].
      apply (exits_lower_half _ _ _ _ _ _ _ _ Exit); unfold pass; rewrite ?distance_next_run, ?distance_more;
        cbn [passes Nat.iter nat_rect]; linear.
    + destruct (IH (passes j (S c) (next_run s))) as (h & Moves & Exit);
        [now apply passes_keep; [apply in_unit_hereditary|]|].
      exists (h1 * h). split; [rewrite Qmult_assoc, <- Moves1; exact Moves|].
      apply (exits_upper_half _ _ _ _ _ _ _ _ _ _ _ Exit1 Exit); unfold pass; rewrite ?distance_more; linear.
Qed.

(** * The whole walk *)

(** From the block B_j of [-1, 2) through all the blocks before it. *)
Fixpoint descend (j : nat) (s : place) : place :=
  match j with
  | O => leave_block 0 s
  | S O => leave_block 0 (leave_block 1 s)
  | S i => descend i (pass j s)
  end.

Lemma descend_step j s : (1 <= j)%nat -> descend (S j) s = descend j (pass (S j) s).
Proof. now destruct j. Qed.

(** The gap at the start of a walk that ends at s. *)
Definition final_gap (s : place) : Q := half (moves s) * distance s.

Definition arrives (r : Q) (s last : place) : Prop := exists g, gap_is fusible r g /\ half (moves s) * g == final_gap last.

Lemma arrives_across j (at_place : Q -> Q) r r' s s' last : in_unit (rest s) ->
  (forall t h l, exits Meek j t h l -> gap_ratio fusible (at_place t) (at_place l) h) ->
  arrives r' s' last -> moves s' = moves (leave_block j s) ->
  at_place (1 - distance s) == r -> at_place (- distance (leave_block j s)) == r' -> arrives r s last.
Proof.
  intros Unit Crossing (g & Gap & Final) Same R R'. destruct (leave_block_exits j s Unit) as (h & Moves & Exit).
  exists (g * h). split; [apply (ratio_at _ _ _ _ _ _ (Crossing _ _ _ Exit) R R' (Qeq_refl h)), Gap|].
  rewrite <- Final, Same, Moves. ring.
Qed.

Lemma arrives_from_first_unit s : in_unit (rest s) -> arrives (1 - distance s) s (descend 0 s).
Proof.
  intros Unit.
  apply (arrives_across 0 (fun t => t) _ (- distance (leave_block 0 s)) s (leave_block 0 s) _ Unit first_unit_crossing);
    try easy.
  eexists. split; [apply gap_negative | unfold final_gap, descend; ring].
  pose proof (distance_bracket _ (leave_block_keeps _ 0 s in_unit_hereditary Unit)).
  pose proof (half_pos (S (ones (leave_block 0 s)))). lra.
Qed.

Lemma arrives_from_second_unit s : in_unit (rest s) -> arrives (2 - distance s) s (descend 1 s).
Proof.
  intros Unit. pose proof (arrives_from_first_unit _ (leave_block_keeps _ 1 s in_unit_hereditary Unit)) as Later.
  apply (arrives_across 1 (fun t => 1 + t) _ _ s _ _ Unit second_unit_crossing Later); (easy || lra).
Qed.

Lemma arrives_from_third_unit i s : in_unit (rest s) -> arrives (3 - half (S i) * (1 + distance s)) s (descend (2 + i) s).
Proof.
  revert s. induction i as [|i IH]; intros s Unit.
  - pose proof (arrives_from_second_unit (pass 2 s) (leave_block_keeps _ 2 s in_unit_hereditary Unit)) as Later.
    apply (arrives_across 2 (fun t => 3 - half 0 + t * half 1) _ _ s _ _ Unit (third_unit_crossing 0) Later);
      [easy | | unfold pass; rewrite distance_more]; linear.
  - pose proof (IH (pass (3 + i) s) (leave_block_keeps _ (3 + i) s in_unit_hereditary Unit)) as Later.
    apply (arrives_across (3 + i) (fun t => 3 - half (S i) + t * half (S (S i))) _ _ s _ _ Unit
             (third_unit_crossing (S i)) Later);
      [easy | | unfold pass; rewrite distance_more]; linear.
Qed.

Theorem gap_by_walk r n : in_unit (3 - r) ->
  let start := next_run {| ones := 0; rest := after_run (3 - r); moves := n |} in
  arrives r start (descend (2 + run_of (3 - r)) start).
Proof.
  intros Unit start. destruct (arrives_from_third_unit (run_of (3 - r)) start) as (g & Gap & Final).
  { now do 2 apply in_unit_hereditary. }
  exists g. split; [|exact Final]. unfold start in Gap. rewrite distance_next_run in Gap. cbn [rest] in Gap.
  rewrite <- after_run_spec in Gap. now setoid_replace (3 - (3 - r)) with r in Gap by ring.
Qed.

(** * Part of the way *)

(** The blocks that are still to be left are listed by their levels, innermost first.
    The last is a whole block of [-1, 2). *)
Definition is_last (outer : list nat) : nat := match outer with [] => 1 | _ => 0 end.

Fixpoint finish (j : nat) (outer : list nat) (s : place) : place :=
  match outer with
  | [] => descend j s
  | k :: outer => finish k outer (more (k - j + is_last outer) (pass j s))
  end.

Definition finish_all (blocks : list nat) (s : place) : place :=
  match blocks with [] => s | j :: outer => finish j outer s end.

(** The levels start at low or above, and never fall. *)
Fixpoint rising (low : nat) (blocks : list nat) : Prop :=
  match blocks with [] => True | j :: outer => (low <= j)%nat /\ rising j outer end.

Lemma rising_weaken low high blocks : (low <= high)%nat -> rising high blocks -> rising low blocks.
Proof. destruct blocks; cbn; intuition lia. Qed.

Lemma rising_repeat j n outer : rising j outer -> rising j (repeat j n ++ outer).
Proof. induction n; cbn; auto. Qed.

Lemma descend_keeps Good j s : hereditary Good -> Good (rest s) -> Good (rest (descend j s)).
Proof.
  intros Hereditary. revert s. induction j as [|[|j] IH]; intros s G; [| | apply IH];
    now repeat apply (leave_block_keeps Good).
Qed.

Lemma finish_keeps Good j outer s : hereditary Good -> Good (rest s) -> Good (rest (finish j outer s)).
Proof.
  intros Hereditary. revert j s. induction outer as [|k outer IH]; intros j s G; [now apply (descend_keeps Good)|].
  now apply IH, (leave_block_keeps Good j).
Qed.

Lemma finish_repeat j n k outer s :
  finish j (repeat j n ++ k :: outer) s = finish k outer (more (k - j + is_last outer) (passes j (S n) s)).
Proof.
  revert s. induction n as [|n IH]; intros s; [easy|]. cbn [repeat app finish].
  rewrite IH, <- (Nat.add_1_r (S n)), passes_add.
  do 3 f_equal. rewrite Nat.sub_diag. unfold more at 1.
  destruct n; cbn [repeat app is_last Nat.add]; now rewrite Nat.add_0_r.
Qed.

(** A step enters the innermost block, whose parts are one level lower. *)
Lemma enter_inner_block j k outer s : (S j <= k)%nat ->
  finish (S j) (k :: outer) s = finish j (repeat j (ones s) ++ k :: outer) (next_run s).
Proof.
  intros L. rewrite finish_repeat, <- leave_block_step. cbn [finish]. f_equal. unfold pass, more. cbn [ones rest moves].
  f_equal. lia.
Qed.

Lemma enter_last_block j s : (1 <= j)%nat -> finish (S j) [] s = finish j (repeat j (S (ones s))) (next_run s).
Proof. intros L. cbn [repeat]. rewrite repeat_cons, finish_repeat, Nat.sub_diag. now apply descend_step. Qed.
