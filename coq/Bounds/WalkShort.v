(** Gaps are short: leaving a block lengthens the run of ones in hand as a fast-growing function does. *)
From Fusecert Require Export WalkLevels WalkDigits.
Import ListNotations.
Local Open Scope nat_scope.
Set Default Proof Using "All".

Local Coercion Pos.to_nat : positive >-> nat.

Lemma ones_pass j s : ones (pass j s) = ones (leave_block j s) + 1.
Proof. reflexivity. Qed.

Lemma passes_add_ones_from j : (forall s, ones s + j <= ones (leave_block j s)) ->
  forall n s, ones s + n * (j + 1) <= ones (passes j n s).
Proof.
  intros Each n s. induction n as [|n IH]; [cbn; lia|]. rewrite passes_step, ones_pass.
  specialize (Each (passes j n s)). lia.
Qed.

Lemma leave_block_adds_ones j s : ones s + j <= ones (leave_block j s).
Proof.
  revert s. induction j as [|j IH]; intros s; [cbn; lia|]. rewrite leave_block_step.
  pose proof (passes_add_ones_from j IH (S (ones s)) (next_run s)). lia.
Qed.

Lemma passes_add_ones j n s : ones s + n * (j + 1) <= ones (passes j n s).
Proof. apply passes_add_ones_from, leave_block_adds_ones. Qed.

Lemma descend_adds_ones j s : ones (leave_block j s) <= ones (descend j s).
Proof.
  revert s.
  induction j as [|[|j] IH]; intros s;
    [easy | cbn [descend]; pose proof (leave_block_adds_ones 0 (leave_block 1 s)); lia|].
  rewrite descend_step by lia. specialize (IH (pass (S (S j)) s)).
  pose proof (leave_block_adds_ones (S j) (pass (S (S j)) s)). rewrite ones_pass in *. lia.
Qed.

(** Level j outgrows F_k, on digits that are good and at the scale B. *)
Definition outgrows (Good : Q -> Prop) (B j k : nat) : Prop :=
  forall s (x : positive), Good (rest s) -> B * x <= ones s -> B * fast k x <= ones (pass j s).

Section Induction.
Variables (Good : Q -> Prop) (B : nat).
Hypotheses (Hereditary : hereditary Good) (Scale : 2 <= B).

(** A block holds one more part than there are ones. The last x parts apply F_k, and those before add two ones each. *)
Lemma outgrows_step j k : 1 <= j -> outgrows Good B j k -> outgrows Good B (S j) (S k).
Proof.
  intros J Outgrows s x G L. rewrite ones_pass, leave_block_step, fast_step.
  assert (exists n, S (ones s) = x + n /\ B * x <= n * 2) as (n & -> & Enough) by (exists (S (ones s) - x); nia).
  rewrite passes_add. pose proof (passes_add_ones j n (next_run s)).
  assert (Start : Good (rest (passes j n (next_run s))) /\ B * x <= ones (passes j n (next_run s))).
  { split; [now apply passes_keep, Hereditary | nia]. }
  revert Start. generalize (passes j n (next_run s)). intros t [Gt Lt].
  enough (All : forall i, B * Nat.iter i (fast k) x <= ones (passes j i t)) by (specialize (All x); lia).
  induction i as [|i IH]; [exact Lt|]. apply (Outgrows (passes j i t)); [now apply passes_keep | exact IH].
Qed.

Lemma outgrows_from low lower : 1 <= low -> lower <= low -> outgrows Good B low (low - lower) ->
  forall j, low <= j -> outgrows Good B j (j - lower).
Proof. intros ? ? Base j L. induction L; [easy|]. rewrite Nat.sub_succ_l by lia. apply outgrows_step; (easy || lia). Qed.

Lemma finish_outgrows lower j outer s (x : positive) : (forall k, j <= k -> outgrows Good B k (k - lower)) ->
  rising j outer -> Good (rest s) -> B * x <= ones s -> through lower (j :: outer) x < ones (finish j outer s).
Proof.
  revert j s x.
  induction outer as [|k outer IH]; intros j s x Outgrows Rising G L; pose proof (Outgrows j (le_n j) s x G L) as Pass.
  - cbn [through fold_left finish]. pose proof (descend_adds_ones j s). pose proof (fast_above (j - lower) x).
    rewrite ones_pass in Pass. nia.
  - destruct Rising.
    apply (IH k _ (fast (j - lower) x)); [intros; apply Outgrows; lia | easy | now apply (leave_block_keeps Good j)|].
    cbn [more ones]. lia.
Qed.

Lemma gap_below_walk low lower j outer s (x : positive) :
  1 <= low -> lower <= low -> outgrows Good B low (low - lower) -> rising low (j :: outer) ->
  in_unit (rest s) -> Good (rest s) -> B * x <= ones s ->
  (final_gap (finish j outer s) < half (through lower (j :: outer) x))%Q.
Proof.
  intros Low Lower Base [J Rising] Unit G L. apply (finish_keeps _ j outer s in_unit_hereditary), distance_bracket in Unit.
  assert (Long : through lower (j :: outer) x < ones (finish j outer s)).
  { apply finish_outgrows; [intros; apply (outgrows_from low); (easy || lia) | easy ..]. }
  apply half_antitone in Long. revert Unit Long. generalize (finish j outer s) (Pos.to_nat (through lower (j :: outer) x)).
  clear. intros s n Distance Long. unfold final_gap. pose proof (half_le_1 (moves s)). pose proof (half_pos (ones s)).
  pose proof (half_pos n). cbn [half] in *. nra.
Qed.
End Induction.

(** * Any digits *)

Theorem gap_below_any_walk j outer s (x : positive) : rising 1 (j :: outer) -> in_unit (rest s) -> 2 * x <= ones s ->
  (final_gap (finish j outer s) < half (through 1 (j :: outer) x))%Q.
Proof.
  intros Rising Unit L. apply (gap_below_walk (fun _ => True) 2 (fun _ _ => I) (le_n 2) 1); try easy.
  intros t y _ Y. rewrite fast_zero, ones_pass. pose proof (leave_block_adds_ones 1 t). lia.
Qed.

(** * Digits that never end *)

Section Endless.
Variables (D : Q) (R : nat).
Hypotheses (Positive : (0 < D)%Q) (Whole : divides 1 D) (Small : (D * half R <= 1)%Q) (Wide : 1 <= R).

Let Hereditary := endless_hereditary D Whole.

(** An empty run doubles the digits after it, so one of the next k runs is not empty. *)
Lemma some_run_has_a_one k s : in_unit (rest s) -> (half k <= 1 - rest s)%Q -> ones s + k + 1 <= ones (passes 0 k s).
Proof.
  clear. revert s. induction k as [|k IH]; intros s Unit L; [unfold in_unit in Unit; exfalso; linear|].
  rewrite <- (Nat.add_1_r k), passes_add. pose proof (passes_add_ones 0 k (passes 0 1 s)) as Least.
  specialize (IH (passes 0 1 s) (in_unit_hereditary _ Unit)).
  change (ones (passes 0 1 s)) with (ones s + run_of (rest s) + 1) in *.
  change (rest (passes 0 1 s)) with (after_run (rest s)) in IH.
  pose proof (after_run_spec (rest s)) as After. destruct (run_of (rest s)); [|lia]. specialize (IH ltac:(linear)). lia.
Qed.

Lemma first_level_multiplies s : endless D (rest s) -> R * ones s + ones s <= R * ones (pass 1 s).
Proof.
  intros G. assert (Rounds : forall n t, endless D (rest t) -> n * (R + 1) <= ones (passes 0 (n * R) t)).
  { intros n t Gt. induction n as [|n IH]; [lia|]. cbn [Nat.mul]. rewrite passes_add.
    apply (passes_keep _ 0 (n * R) t Hereditary) in Gt.
    pose proof (some_run_has_a_one R _ (proj1 (proj1 Gt)) (early_one D R _ Positive Whole Small Gt)). lia. }
  assert (exists n i, S (ones s) = i + n * R /\ i < R) as (n & i & E & I).
  { exists (S (ones s) / R), (S (ones s) mod R). pose proof (Nat.div_mod (S (ones s)) R).
    pose proof (Nat.mod_upper_bound (S (ones s)) R). lia. }
  rewrite ones_pass, leave_block_step, E, passes_add. specialize (Rounds n (next_run s) (Hereditary _ G)).
  pose proof (passes_add_ones 0 i (passes 0 (n * R) (next_run s))).
  transitivity (R * (ones s + n + 2)); [lia | apply Nat.mul_le_mono_l; lia].
Qed.

Lemma first_level_doubles s : endless D (rest s) -> 2 * ones s <= ones (passes 1 R s).
Proof.
  intros G. apply (Nat.mul_le_mono_pos_l _ _ R Wide).
  enough (All : forall n, R * ones s + n * ones s <= R * ones (passes 1 n s)) by (specialize (All R); lia).
  induction n as [|n IH]; [cbn; lia|]. rewrite passes_step. pose proof (passes_add_ones 1 n s).
  pose proof (first_level_multiplies _ (passes_keep _ 1 n s Hereditary G)). lia.
Qed.

Lemma second_level_outgrows : outgrows (endless D) (3 * R) 2 2.
Proof.
  intros s x G L. rewrite ones_pass, leave_block_step, fast_two.
  assert (exists n, S (ones s) = x * R + n /\ 3 * R * x <= n * 2) as (n & -> & Enough) by (exists (S (ones s) - x * R); lia).
  rewrite passes_add. pose proof (passes_add_ones 1 n (next_run s)) as Lt.
  pose proof (passes_keep _ 1 n (next_run s) Hereditary (Hereditary _ G)) as Gt. set (t := passes 1 n (next_run s)) in *.
  enough (All : forall i, 3 * R * x * 2 ^ i <= ones (passes 1 (i * R) t)) by (specialize (All x); lia).
  induction i as [|i IH]; [cbn [Nat.pow]; change (passes 1 (0 * R) t) with t; lia|]. rewrite Nat.pow_succ_r'.
  change (S i * R) with (R + i * R).
  rewrite passes_add. pose proof (first_level_doubles _ (passes_keep _ 1 (i * R) t Hereditary Gt)). lia.
Qed.

Theorem gap_below_endless_walk j outer s (x : positive) : rising 2 (j :: outer) -> endless D (rest s) ->
  3 * R * x <= ones s -> (final_gap (finish j outer s) < half (through 0 (j :: outer) x))%Q.
Proof.
  intros Rising G L. apply (gap_below_walk (endless D) (3 * R) Hereditary ltac:(lia) 2); try (assumption || lia).
  - exact second_level_outgrows.
  - apply G.
Qed.
End Endless.
