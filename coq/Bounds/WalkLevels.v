(** The Hardy function of a list of blocks, in which a block of level j counts as F_(j - lower). *)
From Fusecert Require Export HardyGrowth Walk.
Import ListNotations.

Local Coercion Pos.to_nat : positive >-> nat.

Definition ordinal_of_Z (n : Z) : ordinal := match n with Z.pos p => finite p | _ => Zero end.
Definition level_ordinal (k : nat) : ordinal := ordinal_of_Z (Z.of_nat k).

Lemma normal_ordinal_of_Z n : normal (ordinal_of_Z n).
Proof. now destruct n. Qed.
#[export] Hint Resolve normal_ordinal_of_Z : ord.

Lemma ordinal_of_Z_monotone m n : (m <= n)%Z -> ordinal_of_Z m <=o ordinal_of_Z n.
Proof. intros L. destruct m; try apply zero_least. destruct n; try lia. now apply monomial_at_most. Qed.

Lemma level_ordinal_step k : level_ordinal (S k) = successor (level_ordinal k).
Proof. destruct k; [easy|]. unfold level_ordinal. cbn [Z.of_nat ordinal_of_Z]. rewrite successor_finite. f_equal. lia. Qed.

(** F_k, for a natural k. *)
Definition fast (k : nat) : positive -> positive := Fgh (level_ordinal k).

Lemma fast_step k x : fast (S k) x = Nat.iter x (fast k) x.
Proof. unfold fast. rewrite level_ordinal_step, Fgh_successor by apply normal_ordinal_of_Z. apply Pos2Nat.inj_iter. Qed.

Lemma fast_zero x : fast 0 x = (x + 1)%positive.
Proof. apply Fgh_zero. Qed.

Lemma fast_two x : fast 2 x = (x * 2 ^ x)%nat :> nat.
Proof. change (fast 2) with (Fgh (finite 2)). now rewrite Fgh_two, Pos2Nat.inj_mul, Pos2Nat.inj_pow. Qed.

Lemma fast_above k x : (x < fast k x)%positive.
Proof. apply Fgh_above, normal_ordinal_of_Z. Qed.

Lemma fast_increasing k x y : (x <= y)%positive -> (fast k x + y <= fast k y + x)%nat.
Proof.
  induction y as [|y IH] using Pos.peano_ind; intros [L| ->]%Pos.le_lteq; try lia.
  assert (fast k y < fast k (Pos.succ y))%positive
    by (apply Hardy_increasing; [apply normal_omega_to, normal_ordinal_of_Z | lia]). lia.
Qed.

Lemma fast_iterated k (m n : nat) x : (m <= n)%nat -> (Nat.iter m (fast k) x <= Nat.iter n (fast k) x)%positive.
Proof.
  induction 1 as [|n]; [lia|]. pose proof (fast_above k (Nat.iter n (fast k) x)). cbn [Nat.iter nat_rect].
  fold (Nat.iter n (fast k) x). lia.
Qed.

Lemma fast_higher j k x : (j <= k)%nat -> (fast j x <= fast k x)%positive.
Proof.
  induction 1 as [|k]; [lia|]. rewrite fast_step. pose proof (fast_iterated k 1 x x ltac:(lia)) as Once.
  change (Nat.iter 1 (fast k) x) with (fast k x) in Once. lia.
Qed.

Definition through (lower : nat) (blocks : list nat) (x : positive) : positive :=
  fold_left (fun x j => fast (j - lower) x) blocks x.

(** * Blocks with multiplicities *)

Definition spelled_out (blocks : list (N * positive)) : list nat :=
  flat_map (fun '(j, n) => repeat (N.to_nat j) (Pos.to_nat n)) blocks.

Fixpoint ordinal_of_blocks (lower : N) (blocks : list (N * positive)) : ordinal :=
  match blocks with
  | [] => Zero
  | (j, n) :: outer => ordinal_of_blocks lower outer +o Term (ordinal_of_Z (Z.of_N (j - lower))) n Zero
  end.

Lemma spelled_out_cons j n outer :
  spelled_out ((j, n) :: outer) = N.to_nat j :: repeat (N.to_nat j) (n - 1) ++ spelled_out outer.
Proof. cbn [spelled_out flat_map]. now replace (Pos.to_nat n) with (S (n - 1)) at 1 by lia. Qed.

Lemma rising_after_repeat j n outer : rising j (repeat j n ++ outer) -> rising j outer.
Proof. induction n; cbn; tauto. Qed.

Lemma normal_ordinal_of_blocks lower blocks : normal (ordinal_of_blocks lower blocks).
Proof. induction blocks as [|[j n] outer IH]; cbn [ordinal_of_blocks]; auto with ord. Qed.

Lemma blocks_multiple lower low blocks : rising (N.to_nat low) (spelled_out blocks) ->
  multiple (ordinal_of_Z (Z.of_N (low - lower))) (ordinal_of_blocks lower blocks).
Proof.
  induction blocks as [|[j n] outer IH]; [easy|]. rewrite spelled_out_cons. intros [L Rising%rising_after_repeat].
  apply multiple_sum; [now apply IH, (rising_weaken _ _ _ L)|]. split; [apply ordinal_of_Z_monotone; lia | easy].
Qed.

Theorem Hardy_of_blocks lower low blocks x : rising low (spelled_out blocks) ->
  Hardy (ordinal_of_blocks lower blocks) x = through (N.to_nat lower) (spelled_out blocks) x.
Proof.
  revert low x. induction blocks as [|[j n] outer IH]; intros low x Rising; [apply Hardy_zero|].
  rewrite spelled_out_cons in Rising. destruct Rising as [_ Rising%rising_after_repeat]. cbn [ordinal_of_blocks].
  rewrite Hardy_sum, (IH _ _ Rising), Hardy_monomial, Pos2Nat.inj_iter;
    [|auto with ord | apply normal_ordinal_of_blocks | auto with ord | now apply blocks_multiple].
  unfold through. cbn [spelled_out flat_map]. rewrite fold_left_app. f_equal.
  replace (Z.of_N (j - lower)) with (Z.of_nat (N.to_nat j - N.to_nat lower)) by lia.
  induction (Pos.to_nat n) as [|i IHi]; [easy|]. cbn [repeat]. now rewrite repeat_cons, fold_left_app, <- IHi.
Qed.
