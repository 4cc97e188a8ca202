(** The rule that leaves B_1 of the meek numbers by whole periods of binary digits. *)
From Coq Require Import Qpower.
From Fusecert Require Import Blocks Periods Rule.

(** After [taken] of the moves, with [left] to go, the digits are u * 2^shift. *)
Record progress := { digits : number; shift : Z; taken : Z; left : Z }.

Definition on_the_way (first : Q) (total : Z) (s : progress) : Prop :=
  (0 <= taken s /\ 0 <= left s /\ taken s + left s = total)%Z /\
  moved (Z.to_nat (taken s)) first (digits s * 2 ^ shift s).

Lemma moved_once n first u s k : (0 <= n)%Z -> 1 / 2 < u <= 1 -> moved (Z.to_nat n) first (u * 2 ^ s) ->
  moved (Z.to_nat (n + 1)) first ((2 * u - 1) * 2 ^ (- k) * 2 ^ (s + k)).
Proof.
  intros L B Moved. replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia. exists (u * 2 ^ s), (2 ^ s).
  split; [assumption|]. split; [apply pow2_power|]. split.
  - pose proof (pow2_pos _ (pow2_power s)). clear Moved. unfold Qdiv in *. change (/ 2) with (1 # 2) in *. nra.
  - rewrite Qpower_plus, Qpower_opp by easy. field. now apply Qpower_not_0.
Qed.

Lemma moved_again n first s q : (0 <= n)%Z -> (0 <= q)%Z -> moved (Z.to_nat n) first (first * 2 ^ s) ->
  moved (Z.to_nat (q * n)) first (first * 2 ^ (s * q)).
Proof. intros Ln Lq Moved%(moved_periods _ _ _ (Z.to_nat q)). now rewrite Z2Nat.inj_mul; rewrite ?Z2Nat.id in Moved. Qed.

Lemma run_leaves t k b : 0 <= t -> 2 ^ k / 2 < 1 - t <= 2 ^ k -> moved (Z.to_nat (2 - k)) ((1 - t) * 2 ^ (- k)) b ->
  leaves Meek 1 t (1 - k) (- (b * 2 ^ (k - 1))).
Proof.
  intros L B Moved%(moved_scale _ _ _ (2 ^ k) (pow2_power k)). destruct (exponent_of_fraction k) as [i E]; [lra|].
  exists 1%nat. split; [reflexivity|]. replace (- (1 - k))%Z with (- Z.of_nat (S i))%Z by lia. rewrite <- half_power.
  setoid_replace (- (b * 2 ^ (k - 1))) with (- (b * 2 ^ k) / 2)
    by (rewrite Qpower_minus by easy; change (2 ^ 1) with 2; field).
  apply run_exit; [cbn [half]; rewrite half_power, <- E; linear|].
  replace (S (S i)) with (Z.to_nat (2 - k)) by lia.
  setoid_replace ((1 - t) * 2 ^ (- k) * 2 ^ k) with (1 - t) in Moved; [assumption|].
  rewrite Qpower_opp. field. now apply Qpower_not_0.
Qed.

Local Open Scope number_scope.

(** One move, and then all further periods if the digits have come back. *)
Definition advance (first : number) (s : progress) : step progress :=
  require ((1 <? doubled (digits s)) && (digits s <=? 1)) ;;
  let rest := doubled (digits s) - 1 in
  k <- ceil_log2_of rest ;;
  let u := shifted rest (- k) in
  if u =? first then
    let periods := ((left s - 1) / (taken s + 1) + 1)%Z in
    give (Build_progress first ((shift s + k) * periods) (periods * (taken s + 1)) ((left s - 1) mod (taken s + 1)))
  else give (Build_progress u (shift s + k) (taken s + 1) (left s - 1)).

Lemma advance_yields (first : number) total s : on_the_way first total s -> (0 < left s)%Z ->
  yields (advance first s) (on_the_way first total).
Proof.
  destruct s as [u s n l]. unfold advance, on_the_way. cbn [digits shift taken left]. intros [Count Moved] More.
  repeat follow_step; cbn [digits shift taken left]; autorewrite with value;
    apply (moved_once _ _ _ _ k) in Moved; try (lia || linear); [|split; [lia | assumption]].
  pose proof (Z.div_mod (l - 1) (n + 1)). pose proof (Z.mod_pos_bound (l - 1) (n + 1)).
  pose proof (Z.div_pos (l - 1) (n + 1)).
  split; [nia|]. apply moved_again; [lia..|].
  match goal with Back : _ == value_of first |- _ => now rewrite Back in Moved end.
Qed.

(** Advances until no move is left, but at most 2^depth times. *)
Fixpoint advance_all (depth : nat) (first : number) (s : progress) : step progress :=
  if (left s <=? 0)%Z then give s else
  match depth with
  | O => advance first s
  | S depth => s' <- advance_all depth first s ;; advance_all depth first s'
  end.

Lemma advance_all_yields depth (first : number) total s : on_the_way first total s ->
  yields (advance_all depth first s) (on_the_way first total).
Proof.
  revert s. induction depth as [|depth IH]; intros s Way; cbn [advance_all];
    (destruct (Z.leb_spec (left s) 0); [now apply yields_give|]); [now apply advance_yields|].
  apply yields_bind, (yields_weaken _ _ _ (IH s Way)), IH.
Qed.

(** The moves that leave B_1 from t, and where they land. *)
Definition run_from (t : number) : step (Z * number) :=
  require ((0 <=? t) && (t <? 1)) ;;
  k <- ceil_log2_of (1 - t) ;;
  let first := shifted (1 - t) (- k) in
  s <- advance_all 64 first (Build_progress first 0 0 (2 - k)) ;;
  require (left s =? 0)%Z ;;
  give ((1 - k)%Z, - shifted (shifted (digits s) (shift s)) (k - 1)).

Lemma run_from_yields (t : number) : yields (run_from t) (fun '(moves, l) => leaves Meek 1 t moves (value_of l)).
Proof.
  unfold run_from. generalize 64%nat. intros depth.
  repeat lazymatch goal with |- yields (advance_all _ _ _) _ => fail | _ => follow_step end.
  eapply yields_weaken; [apply (advance_all_yields _ _ (2 - k))|].
  - destruct (exponent_of_fraction k) as [i ->]; [lra|]. split; cbn [digits shift taken left]; [lia|].
    symmetry. apply Qmult_1_r.
  - intros [u s n l] [Count Moved]. cbn [digits shift taken left] in *. autorewrite with value in Moved. follow.
    apply run_leaves; [easy..|]. now replace (2 - k)%Z with n by lia.
Qed.

Lemma run_sound t : sound ('(moves, l) <- run_from t ;; give (Leave Meek 1 t moves l)).
Proof. apply yields_bind, (yields_weaken _ _ _ (run_from_yields t)). intros [moves l] Leaves. now apply yields_give. Qed.

Definition run_rules : list rule := [
  rule_n "meek.run" run_sound
].
