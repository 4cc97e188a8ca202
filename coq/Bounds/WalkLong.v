(** Gaps are not too short.
    Where no run of ones is longer than R, leaving a block does no more than a fast-growing function. *)
From Fusecert Require Export WalkLevels WalkDigits.
Import ListNotations.
Local Open Scope nat_scope.
Set Default Proof Using "All".

Local Coercion Pos.to_nat : positive >-> nat.

(** A walk that ends at s has a gap above 2^-(depth s). *)
Definition depth (s : place) : nat := S (ones s) + moves s.

Lemma final_gap_above s : in_unit (rest s) -> (half (depth s) < final_gap s)%Q.
Proof.
  intros [Above _]%distance_bracket. unfold depth, final_gap. rewrite half_add, Qmult_comm.
  apply Qmult_lt_l; [apply half_pos | easy].
Qed.

Fixpoint outermost (j : nat) (outer : list nat) : nat := match outer with [] => j | k :: outer => outermost k outer end.

Lemma outermost_above j outer : rising j outer -> j <= outermost j outer.
Proof. revert j. induction outer as [|k outer IH]; [easy|]. intros j [L Rising%IH]. cbn. lia. Qed.

Section ShortRuns.
Variables (Good : Q -> Prop) (R : nat).
Hypotheses (Hereditary : hereditary Good) (Short : forall q, Good q -> run_of q <= R).

Definition bulk (s : place) : nat := 16 * (R + 1) * S (ones s) + moves s.

(** Level j stays below F_k, within a block and also as the last block. *)
Definition stays_below (j k : nat) : Prop :=
  forall s (y : positive), Good (rest s) -> bulk s <= y -> bulk (pass j s) <= fast k y /\ depth (descend j s) <= fast k y.

Lemma bulk_more n s : bulk (more n s) = bulk s + 16 * (R + 1) * n.
Proof. unfold bulk. cbn [more ones moves]. lia. Qed.

Lemma bulk_one_more s : bulk (more 1 s) <= 2 * bulk s.
Proof. unfold bulk. cbn [more ones moves]. lia. Qed.

Lemma bulk_next_run s : Good (rest s) -> bulk (next_run s) <= (R + 1) * bulk s.
Proof.
  intros L%Short. unfold bulk. cbn [next_run ones moves]. pose proof (Nat.mul_le_mono_l _ _ (16 * (R + 1)) L). lia.
Qed.

(** F_(k+1)(y) applies F_k y times, and the block has fewer parts than that by three. *)
Lemma stays_below_step j k : 1 <= j -> 2 <= k -> stays_below j k -> stays_below (S j) (S k).
Proof.
  intros J K Stays s y G L.
  assert (Square : forall x : positive, x * S x <= fast k x).
  { intros x. pose proof (fast_higher 2 k x K). pose proof (fast_two x).
    pose proof (Nat.mul_le_mono_l _ _ x (Nat.pow_gt_lin_r 2 x (le_n 2))). lia. }
  assert (Parts : forall n, bulk (passes j n (next_run s)) <= Nat.iter (S n) (fast k) y).
  { induction n as [|n IH]; [|apply (Stays (passes j n (next_run s))); [now apply passes_keep, Hereditary | exact IH]].
    apply (Nat.le_trans _ _ _ (bulk_next_run s G)). refine (Nat.le_trans _ _ _ _ (Square y)).
    rewrite Nat.mul_comm. apply Nat.mul_le_mono; unfold bulk in *; lia. }
  assert (Pass : bulk (pass (S j) s) <= Nat.iter (3 + ones s) (fast k) y).
  { specialize (Parts (S (ones s))). rewrite <- leave_block_step in Parts. apply (Nat.le_trans _ _ _ (bulk_one_more _)).
    refine (Nat.le_trans _ _ _ _ (Square (Nat.iter (2 + ones s) (fast k) y))). rewrite Nat.mul_comm.
    apply Nat.mul_le_mono; [easy | lia]. }
  rewrite fast_step, descend_step by easy. assert (Spare : 4 + ones s <= y) by (unfold bulk in L; lia). split.
  - pose proof (fast_iterated k (3 + ones s) y y). lia.
  - apply Stays, proj2 in Pass; [|now apply (leave_block_keeps Good (S j))].
    apply (Nat.le_trans _ _ _ Pass), Pos2Nat.inj_le, (fast_iterated k (4 + ones s)), Spare.
Qed.

(** If level j only multiplies some measure, the next level stays below F_2. *)
Lemma stays_below_two j (size : place -> nat) factor : 1 <= j -> 3 * factor <= 16 * (R + 1) ->
  (forall s, Good (rest s) ->
     size (next_run s) <= 2 ^ factor * bulk s /\ size (pass j s) <= 2 ^ factor * size s /\
     bulk (more 1 s) <= 2 ^ factor * size s /\ depth (descend j (more 1 s)) <= 2 ^ factor * size s) ->
  stays_below (S j) 2.
Proof.
  intros J Factor Each s y G L.
  assert (Parts : forall n, size (passes j n (next_run s)) <= 2 ^ (S n * factor) * y).
  { induction n as [|n IH].
    - rewrite Nat.mul_1_l. apply (Nat.le_trans _ _ _ (proj1 (Each s G))), Nat.mul_le_mono_l, L.
    - destruct (Each (passes j n (next_run s))) as (_ & Pass & _); [now apply passes_keep, Hereditary|].
      change (S (S n) * factor) with (factor + S n * factor). rewrite Nat.pow_add_r, <- Nat.mul_assoc.
      apply (Nat.le_trans _ _ _ Pass), Nat.mul_le_mono_l, IH. }
  assert (Total : 2 ^ factor * size (leave_block (S j) s) <= fast 2 y).
  { rewrite leave_block_step, fast_two, (Nat.mul_comm y). apply (Nat.le_trans _ _ _ (Nat.mul_le_mono_l _ _ _ (Parts _))).
    rewrite Nat.mul_assoc, <- Nat.pow_add_r. apply Nat.mul_le_mono_r, Nat.pow_le_mono_r; [easy|].
    pose proof (Nat.mul_le_mono_r _ _ (ones s) Factor). unfold bulk in L. lia. }
  destruct (Each (leave_block (S j) s)) as (_ & _ & Bulk & Depth); [now apply leave_block_keeps|].
  rewrite descend_step by easy. unfold pass. lia.
Qed.

Lemma first_level s : Good (rest s) ->
  ones (leave_block 1 s) <= R + S (ones s) * (R + 1) /\ moves (leave_block 1 s) = moves s + S (ones s).
Proof.
  intros G. rewrite leave_block_step. induction (S (ones s)) as [|n IH]; [apply Short in G; cbn; lia|].
  pose proof (Short _ (passes_keep Good 0 n (next_run s) Hereditary (Hereditary _ G))).
  rewrite passes_step. cbn [pass more leave_block ones moves]. lia.
Qed.

Lemma depth_from_first_level s : Good (rest s) -> depth (descend 1 s) <= 4 * (R + 1) * S (ones s) + moves s.
Proof.
  intros G. pose proof (first_level s G). pose proof (Short _ (leave_block_keeps Good 1 s Hereditary G)).
  cbn [descend]. set (t := leave_block 1 s) in *. unfold depth. cbn [leave_block ones moves]. lia.
Qed.

Lemma second_level_stays_below : stays_below 2 2.
Proof.
  apply (stays_below_two 1 bulk (R + 2)); try lia. intros s G.
  assert (Power : 4 * (R + 1) <= 2 ^ (R + 2)).
  { rewrite Nat.pow_add_r. pose proof (Nat.pow_gt_lin_r 2 R (le_n 2)). change (2 ^ 2) with 4. lia. }
  apply (Nat.mul_le_mono_r _ _ (bulk s)) in Power. repeat split; refine (Nat.le_trans _ _ _ _ Power); clear Power.
  - pose proof (bulk_next_run s G). lia.
  - destruct (first_level s G) as [Ones%(Nat.mul_le_mono_l _ _ (16 * (R + 1))) Moves]. unfold bulk, pass.
    cbn [more ones moves]. lia.
  - pose proof (bulk_one_more s). lia.
  - pose proof (depth_from_first_level (more 1 s) G). unfold bulk. cbn [more ones moves] in *. lia.
Qed.

Lemma second_level_of_zeros s : R = 0 -> Good (rest s) ->
  ones (leave_block 2 s) <= 2 * S (ones s) /\ moves (leave_block 2 s) <= moves s + S (ones s) * S (ones s).
Proof.
  intros Zeros G. rewrite leave_block_step. induction (S (ones s)) as [|n IH]; [apply Short in G; cbn; lia|].
  pose proof (first_level _ (passes_keep Good 1 n (next_run s) Hereditary (Hereditary _ G))) as Part. rewrite Zeros in Part.
  rewrite passes_step. unfold pass. cbn [more ones moves]. lia.
Qed.

Lemma third_level_stays_below : R = 0 -> stays_below 3 2.
Proof.
  intros Zeros. apply (stays_below_two 2 (fun s => S (ones s) * S (ones s) + moves s) 5); try lia. intros s G.
  change (2 ^ 5) with 32. unfold bulk. rewrite Zeros. repeat split.
  - apply Short in G. cbn [next_run ones moves]. replace (run_of (rest s)) with 0 by lia. lia.
  - destruct (second_level_of_zeros s Zeros G) as [Ones Moves]. pose proof (Nat.mul_le_mono _ _ _ _ Ones Ones).
    unfold pass. cbn [more ones moves]. lia.
  - cbn [more ones moves]. lia.
  - rewrite descend_step by easy. pose proof (second_level_of_zeros (more 1 s) Zeros G).
    pose proof (depth_from_first_level (pass 2 (more 1 s)) (leave_block_keeps Good 2 (more 1 s) Hereditary G)) as Depth.
    rewrite Zeros in Depth. unfold pass in *. cbn [more ones moves] in *. lia.
Qed.

Lemma all_stay_below lower j : lower = 0 \/ lower = 1 /\ R = 0 -> 2 + lower <= j -> stays_below j (j - lower).
Proof.
  intros Lower L. induction L as [|j L IH].
  - destruct Lower as [->|[-> Zeros]]; [apply second_level_stays_below | now apply third_level_stays_below].
  - rewrite Nat.sub_succ_l by lia. apply stays_below_step; (easy || lia).
Qed.

(** The ones that are added between the blocks are paid for at the start. *)
Lemma finish_stays_below lower j outer s (y : positive) : (forall k, j <= k -> stays_below k (k - lower)) ->
  rising j outer -> Good (rest s) -> bulk (more (outermost j outer - j + (1 - is_last outer)) s) <= y ->
  depth (finish j outer s) <= through lower (j :: outer) y.
Proof.
  revert j s y. induction outer as [|k outer IH]; intros j s y Stays Rising G L.
  - apply (Stays j); try easy. rewrite bulk_more in L. exact (Nat.le_trans _ _ _ (Nat.le_add_r _ _) L).
  - destruct Rising as [K Rising].
    apply (IH k _ (fast (j - lower) y)); [intros; apply Stays; lia | easy | now apply (leave_block_keeps Good j)|].
    pose proof (outermost_above k outer Rising). assert (is_last outer <= 1) by (destruct outer; cbn; lia).
    rewrite !bulk_more, <- Nat.add_assoc, <- Nat.mul_add_distr_l. rewrite bulk_more in L. cbn [outermost is_last] in L.
    replace (k - j + _ + _) with (outermost k outer - j + (1 - 0)) by lia.
    assert (exists x : positive, bulk s = x) as [x X] by (exists (Pos.of_nat (bulk s)); unfold bulk; lia).
    destruct (Stays j (le_n j) s x G) as [Pass _]; [lia|]. revert L.
    generalize (Nat.le_0_l (16 * (R + 1) * (outermost k outer - j + (1 - 0)))).
    generalize (16 * (R + 1) * (outermost k outer - j + (1 - 0))). pose proof (fast_increasing (j - lower) x y). lia.
Qed.

Theorem gap_above_walk lower j outer s (y : positive) : lower = 0 \/ lower = 1 /\ R = 0 -> rising (2 + lower) (j :: outer) ->
  in_unit (rest s) -> Good (rest s) -> 16 * (R + 1) * (ones s + outermost j outer + 1) + moves s <= y + 1 ->
  (half (through lower (j :: outer) y) < final_gap (finish j outer s))%Q.
Proof.
  intros Lower [J Rising] Unit G L.
  refine (Qle_lt_trans _ _ _ _ (final_gap_above _ (finish_keeps _ _ _ _ in_unit_hereditary Unit))).
  apply half_antitone, finish_stays_below; [intros; apply all_stay_below; (easy || lia) | easy ..|].
  pose proof (outermost_above j outer Rising). set (n := outermost j outer - j + _).
  pose proof (Nat.mul_le_mono_l (n + 1) (outermost j outer) (16 * (R + 1)) ltac:(lia)). rewrite bulk_more. unfold bulk.
  clearbody n. lia.
Qed.
End ShortRuns.
