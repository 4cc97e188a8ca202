(** Powers of two in Q: [half k] for 2^-k by its exponent, and [pow2 w] where the exponent does not matter. *)
From Coq Require Export Lia Lqa Morphisms.
From Coq Require Import Qpower.
From Fusecert Require Export Statement.

(** The exponent may have either sign. *)
Definition pow2 (w : Q) : Prop := exists n : Z, w == 2 ^ n.

#[export] Instance pow2_proper : Proper (Qeq ==> iff) pow2.
Proof. intros x y E. unfold pow2. now setoid_rewrite E. Qed.

Lemma pow2_pos w : pow2 w -> 0 < w.
Proof. intros [n ->]. now apply Qpower_0_lt. Qed.

(** Linear arithmetic that knows that a [pow2] is positive, reads [half (S k)], and can divide by 2 and by 4. *)
Ltac linear :=
  repeat match goal with H : pow2 _ |- _ => generalize (pow2_pos _ H); revert H end; intros;
  cbn [half] in *; unfold Qdiv in *; change (/ 2) with (1 # 2) in *; change (/ 4) with (1 # 4) in *; lra.

(** * [half] *)

Lemma half_power k : half k == 2 ^ (- Z.of_nat k).
Proof.
  induction k as [|k IH]; [reflexivity|].
  replace (- Z.of_nat (S k))%Z with (- Z.of_nat k + -1)%Z by lia.
  rewrite Qpower_plus, <- IH; easy.
Qed.

Lemma power_half n : (0 <= n)%Z -> 2 ^ (- n) == half (Z.to_nat n).
Proof. intros Hn. now rewrite half_power, Z2Nat.id. Qed.

Lemma power_of_half_nat k : power_of_half (inject_Z (Z.of_nat k)) (half k).
Proof. exists (Z.of_nat k). split; [reflexivity | apply half_power]. Qed.

Lemma power_of_half_unique n n' m m' : n == n' -> power_of_half n m -> power_of_half n' m' -> m == m'.
Proof.
  intros E (k & Hk & ->) (k' & Hk' & ->). replace k' with k; [reflexivity|]. apply inject_Z_injective. lra.
Qed.

Lemma half_pos k : 0 < half k.
Proof. induction k; linear. Qed.

Lemma half_add k j : half (k + j) == half k * half j.
Proof. induction k as [|k IH]; cbn [half Nat.add]; [|rewrite IH]; ring. Qed.

Lemma half_antitone k n : (k <= n)%nat -> half n <= half k.
Proof. induction 1 as [|n]; [|pose proof (half_pos n)]; linear. Qed.

Lemma half_le_1 k : half k <= 1.
Proof. apply (half_antitone 0). lia. Qed.

Lemma half_lt_inv k n : half n < half k -> (k < n)%nat.
Proof.
  intros Hlt. destruct (Nat.lt_ge_cases k n) as [|Hnk]; [assumption|].
  apply half_antitone in Hnk. lra.
Qed.

Lemma half_le_inv k n : half n <= half k -> (k <= n)%nat.
Proof. intros Hle. apply Nat.lt_succ_r, half_lt_inv. pose proof (half_pos n). linear. Qed.

Lemma half_injective k n : half k == half n -> k = n.
Proof. intros Heq. apply Nat.le_antisymm; apply half_le_inv; lra. Qed.

(** The powers of one half tend to zero. *)
Lemma half_small a : 0 < a -> exists k, half k < a.
Proof.
  assert (Hinv : forall d, exists k, half k < 1 # d).
  { induction d as [d [k Hk]|d [k Hk]|].
    - exists (S (S k)). assert ((1 # d) * (1 # 4) <= 1 # d~1) by (unfold Qle; cbn; lia). linear.
    - exists (S k). assert ((1 # d) * (1 # 2) <= 1 # d~0) by (unfold Qle; cbn; lia). linear.
    - exists 1%nat. reflexivity. }
  destruct a as [p d]. intros Hpos. destruct (Hinv d) as [k Hk]. exists k.
  apply (Qlt_le_trans _ _ _ Hk). unfold Qlt, Qle in *. cbn [Qnum Qden] in *. nia.
Qed.

(** Each number in (0, 1] lies between two consecutive powers, and those are unique. *)
Lemma half_bracket a : 0 < a <= 1 -> exists n, half (S n) < a <= half n.
Proof.
  intros [Hpos Hone]. destruct (half_small a Hpos) as [k Hk].
  induction k as [|k IH]; [linear|].
  destruct (Qlt_le_dec (half k) a); eauto.
Qed.

Lemma half_bracket_unique a k n : half (S k) < a <= half k -> half (S n) < a <= half n -> k = n.
Proof. intros Hk Hn. apply Nat.le_antisymm; apply Nat.lt_succ_r, half_lt_inv; lra. Qed.

(** * [pow2] *)

Lemma pow2_1 : pow2 1. Proof. now exists 0%Z. Qed.
Lemma pow2_2 : pow2 2. Proof. now exists 1%Z. Qed.
Lemma pow2_4 : pow2 4. Proof. now exists 2%Z. Qed.

Lemma pow2_power n : pow2 (2 ^ n).
Proof. now exists n. Qed.

Lemma pow2_half k : pow2 (half k).
Proof. eexists. apply half_power. Qed.

Lemma pow2_mult v w : pow2 v -> pow2 w -> pow2 (v * w).
Proof. intros [m ->] [n ->]. exists (m + n)%Z. now rewrite Qpower_plus. Qed.

Lemma pow2_div v w : pow2 v -> pow2 w -> pow2 (v / w).
Proof. intros Hv [n ->]. apply pow2_mult; [exact Hv|]. exists (- n)%Z. now rewrite Qpower_opp. Qed.

Ltac power_of_two :=
  first [ assumption | exact pow2_1 | exact pow2_2 | exact pow2_4 | simple apply pow2_half
        | lazymatch goal with
          | |- pow2 (_ / _) => apply pow2_div; power_of_two
          | |- pow2 (_ * _) => apply pow2_mult; power_of_two
          | |- pow2 (2 ^ _) => apply pow2_power
          end ].

Lemma pow2_ratio v w : pow2 v -> pow2 w -> v <= w -> exists k, v == w * half k.
Proof.
  intros [m Em] [n En] L. rewrite Em, En in L. apply Qpower_le_compat_l_inv in L; [|easy].
  exists (Z.to_nat (n - m)). rewrite half_power, Em, En, <- Qpower_plus by easy.
  now replace (n + - Z.of_nat (Z.to_nat (n - m)))%Z with m by lia.
Qed.

Lemma pow2_is_half w : pow2 w -> w <= 1 -> exists k, w == half k.
Proof. intros Hw L. destruct (pow2_ratio w 1 Hw pow2_1 L) as [k E]. exists k. lra. Qed.

Lemma pow2_lt v w : pow2 v -> pow2 w -> v < w -> 2 * v <= w.
Proof.
  intros Hv Hw L. destruct (pow2_ratio v w Hv Hw) as [[|k] E]; simpl in *; try lra.
  pose proof (half_le_1 k). pose proof (pow2_pos w Hw). nra.
Qed.

(** * Induction *)

Lemma pow2_downward_ind top (P : Q -> Prop) : pow2 top ->
  (forall w, pow2 w -> w <= top -> (w < top -> P (2 * w)) -> P w) ->
  forall w, pow2 w -> w <= top -> P w.
Proof.
  intros Htop step w Hw L. destruct (pow2_ratio w top Hw Htop L) as [k E]. revert w Hw L E.
  induction k as [|k IH]; intros w Hw L E; apply step; trivial; intros L'.
  - exfalso; linear.
  - apply IH; [power_of_two | now apply pow2_lt | linear].
Qed.

Lemma pow2_upward_ind bottom (P : Q -> Prop) : pow2 bottom ->
  (forall w, pow2 w -> bottom <= w -> (bottom < w -> P (w / 2)) -> P w) ->
  forall w, pow2 w -> bottom <= w -> P w.
Proof.
  intros Hbottom step w Hw L. destruct (pow2_ratio bottom w Hbottom Hw L) as [k E]. revert w Hw L E.
  induction k as [|k IH]; intros w Hw L E; apply step; trivial; intros L'.
  - exfalso; linear.
  - apply pow2_lt in L'; trivial. apply IH; [power_of_two | linear..].
Qed.

(** * Rounding to a power of two *)

Lemma pow2_ceiling top t : pow2 top -> 0 < t <= top -> exists g, pow2 g /\ g <= top /\ g / 2 < t <= g.
Proof.
  intros Htop Ht. destruct (half_small t) as [k L]; [lra|]. assert (Lv : half k <= top) by lra.
  generalize (half k) (pow2_half k) Lv L. clear k Lv L.
  refine (pow2_downward_ind top _ Htop _). intros v Hv Lv IH L.
  destruct (Qlt_le_dec (2 * v) t); [apply IH; linear|].
  exists (2 * v). split; [power_of_two|]. split; [apply pow2_lt; trivial|]; linear.
Qed.

Lemma pow2_floor top t : pow2 top -> 0 < t < top -> exists g, pow2 g /\ 2 * g <= top /\ g <= t < 2 * g.
Proof.
  intros Htop Ht. destruct (pow2_ceiling top t Htop) as (g & Hg & Lg & B); [lra|].
  destruct (Qlt_le_dec t g); [exists (g / 2); split; [power_of_two | linear]|].
  exists g. split; [assumption|]. split; [apply pow2_lt; trivial|]; linear.
Qed.
