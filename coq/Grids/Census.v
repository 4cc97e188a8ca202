(** [count_members] counts a family on a grid, which settles the claims [count] and [agree]. *)
From Coq Require Import SetoidList.
From Fusecert Require Export DiagramMeaning DiagramNames.
Set Default Proof Using "All".

Definition grid_point (D : nat) (i : Z) : Q := inject_Z i * half D.

Lemma grid_point_add D i j : grid_point D (i + j) == grid_point D i + grid_point D j.
Proof. unfold grid_point. rewrite inject_Z_plus. ring. Qed.

Lemma grid_point_less D i j : (i < j)%Z <-> grid_point D i < grid_point D j.
Proof. unfold grid_point. now rewrite Qmult_lt_r, Zlt_Qlt by apply half_pos. Qed.

Lemma grid_point_twice D h : grid_point D (points (S h)) == 2 * grid_point D (points h).
Proof. unfold grid_point. rewrite points_succ, inject_Z_mult. ring. Qed.

Lemma grid_point_one D : grid_point D (points D) == 1.
Proof. induction D as [|D IH]; [reflexivity|]. rewrite grid_point_twice. unfold grid_point in *. linear. Qed.

(** [points_below D r b]: the points of grid D in [0, r) are the first b. *)
Definition points_below (D : nat) (r : Q) (b : Z) : Prop := forall k, (0 <= k)%Z -> (grid_point D k < r <-> (k < b)%Z).

Lemma no_points_below D r : r <= 0 -> points_below D r 0.
Proof.
  intros Lr k Hk. rewrite Zle_Qle in Hk. pose proof (half_pos D). rewrite Zlt_Qlt.
  unfold grid_point, inject_Z in *. split; nra.
Qed.

Lemma points_below_floor D r n : inject_Z n <= - r * 2 ^ Z.of_nat D -> - r * 2 ^ Z.of_nat D < inject_Z n + 1 ->
  points_below D r (- n).
Proof.
  intros Lower Upper k _. unfold grid_point. rewrite half_power, Qpower.Qpower_opp.
  pose proof (pow2_pos _ (pow2_power (Z.of_nat D))). split.
  - intros L%(Qmult_lt_r _ _ (2 ^ Z.of_nat D)); [|assumption].
    rewrite <- Qmult_assoc, (Qmult_comm (/ _)), Qmult_inv_r in L by lra.
    rewrite Zlt_Qlt, inject_Z_opp. lra.
  - intros L%Z.le_succ_l. apply Qlt_shift_div_r; [assumption|]. unfold Z.succ in L.
    rewrite Zle_Qle, inject_Z_plus, inject_Z_opp in L. change (inject_Z 1) with 1 in L. lra.
Qed.

(** [tally A D i b n]: among b points of grid D, from the ith on, n are in A. *)
Definition tally (A : Q -> Prop) (D : nat) (i b n : Z) : Prop :=
  exists l, NoDup l /\ (forall k, In k l <-> (i <= k < i + b)%Z /\ A (grid_point D k)) /\ n = Z.of_nat (length l).

Lemma tally_one (A : Q -> Prop) D i b :
  (0 < b)%Z -> A (grid_point D i) -> (forall k, (i < k < i + b)%Z -> ~ A (grid_point D k)) ->
  tally A D i b 1.
Proof.
  intros Hb First Rest. exists (i :: nil). split; [now repeat constructor|]. split; [|reflexivity]. intros k. split.
  - intros [<-|[]]. split; [lia | assumption].
  - intros [Hk Ak]. left. destruct (Z.eq_dec i k); [assumption | destruct (Rest k); [lia | assumption]].
Qed.

Lemma tally_add A D i a b m n : (0 <= a <= b)%Z -> tally A D i a m -> tally A D (i + a) (b - a) n -> tally A D i b (m + n).
Proof.
  intros Ha (l & Nl & Hl & ->) (l' & Nl' & Hl' & ->). exists (l ++ l'). split; [|split].
  - assert (Apart : forall k, In k l -> ~ In k l') by (intros k [? _]%Hl [? _]%Hl'; lia). clear Hl.
    induction Nl as [|k l Hk _ IH]; [assumption|]. constructor; [|auto with datatypes].
    intros [|]%in_app_or; [contradiction | apply (Apart k); auto with datatypes].
  - intros k. rewrite in_app_iff, Hl, Hl'. clear - Ha. split; [intros [[]|[]]; split; (assumption || lia)|].
    intros []. destruct (Z.lt_ge_cases k (i + a)); [left | right]; split; (assumption || lia).
  - rewrite app_length. lia.
Qed.

Section Census.
Context {f : family} {A : Q -> Prop} {F : family_set f A} (D : nat).
Local Notation point := (grid_point D).

Lemma tally_cell h : forall a i b, shows A h a (point i) (point (points h)) -> (0 < b <= points h)%Z ->
  tally A D i b (members_among h a b).
Proof.
  induction h as [|h IH]; intros a i b [First H] Hb; cbn [members_among].
  { apply tally_one; [lia | assumption|]. change (points 0) with 1%Z in Hb. lia. }
  destruct (is_gap a).
  { apply tally_one; [lia | assumption|]. intros k Hk. apply H. rewrite <- grid_point_add, <- !grid_point_less. lia. }
  destruct H as (_ & Lower & Upper). pose proof (grid_point_twice D h). pose proof (grid_point_add D i (points h)).
  apply (shows_same _ _ _ _ (point i) (point (points h))) in Lower; [|linear..].
  apply (shows_same _ _ _ _ (point (i + points h)) (point (points h))) in Upper; [|linear..].
  rewrite points_succ in Hb. destruct (Z.leb_spec b (points h)); [|apply (tally_add _ _ _ (points h)); [lia|..]];
    apply IH; (assumption || lia).
Qed.

Lemma tally_unit a i b : shows A D a (point i) 1 -> (0 < b <= points D)%Z -> tally A D i b (members_among D a b).
Proof. intros Unit. apply tally_cell, (shows_same _ _ _ _ _ _ Unit); [reflexivity | symmetry; apply grid_point_one]. Qed.

Lemma shows_next_unit a i : shows A D a (point i + 1) 1 -> shows A D a (point (i + points D)) 1.
Proof. intros Unit. apply (shows_same _ _ _ _ _ _ Unit); now rewrite ?grid_point_add, ?grid_point_one. Qed.

Lemma tally_full b : (0 < b)%Z -> forall i, shows A D Full (point i) 1 -> tally A D i b b.
Proof.
  induction b as [b IH] using (well_founded_ind (Z.lt_wf 0)). intros Hb i Unit. pose proof (points_positive D).
  assert (Part : forall c, (0 < c <= points D)%Z -> tally A D i c c).
  { intros c Hc. rewrite <- (members_of_full D c Hc) at 2. now apply tally_unit. }
  destruct (Z.le_gt_cases b (points D)); [now apply Part|]. rewrite <- (Zplus_minus (points D) b) at 2.
  apply (tally_add _ _ _ (points D)); [lia | apply Part; lia |]. apply IH; [lia..|]. now apply shows_next_unit, above_full.
Qed.

Lemma count_from_right units : forall a s i b n, tidy s -> stored s a -> shows A D a (point i) 1 -> (0 < b)%Z ->
  count_from f D units a s b = Some n -> tally A D i b n.
Proof.
  pose proof (points_positive D).
  induction units as [|units IH]; intros a s i b n Tidy Stored Unit Hb; cbn [count_from];
    rewrite !(proj2 (sweep_right s D Tidy a _ Stored));
    (destruct (is_full D a) eqn:Solid; [intros [= <-]; eauto using tally_full, shows_full|]);
    (destruct (Z.leb_spec b (points D)); [intros [= <-]; now apply tally_unit|]); [discriminate|].
  destruct (lift_grows f D a a s Tidy Stored Stored) as (Tidy' & Stored' & _).
  assert (Above : shows A D (fst (lift f D a a s)) (point i + 1) 1).
  { apply lift_shows; [exact pow2_1 | exact (member_plus_one _ (shows_start _ _ _ _ _ Unit)) | assumption |].
    apply (shows_same _ _ _ _ _ _ Unit); ring. }
  destruct (lift f D a a s) as [above s']. destruct (count_from f D units above s' _) as [rest|] eqn:Rest; [|discriminate].
  intros [= <-]. apply (tally_add _ _ _ (points D)); [lia | apply tally_unit; [assumption | lia] |].
  revert Rest. apply IH; [assumption.. | now apply shows_next_unit | lia].
Qed.

Theorem count_members_right b n : count_members f D b = Some n -> tally A D 0 b n.
Proof.
  unfold count_members. destruct (Z.leb_spec b 0).
  - intros [= <-]. exists nil. split; [constructor|]. split; [|reflexivity]. split; [easy | lia].
  - apply count_from_right; [apply first_unit_stored.. | | assumption].
    apply (shows_same _ _ _ _ _ _ (first_unit_shows D)); [unfold grid_point|]; ring.
Qed.

(** * From indices to numbers *)

Lemma members_below grid r b z : grid == inject_Z (Z.of_nat D) -> points_below D r b ->
  (A z /\ on_grid grid z /\ z < r <-> exists k, z == point k /\ (0 <= k < 0 + b)%Z /\ A (point k)).
Proof.
  intros E Below. rewrite (on_grid_divides grid D z E). split.
  - intros (Az & [k Ek] & Lr). fold (point k) in Ek. rewrite Ek in Az, Lr. exists k. split; [assumption|].
    assert (Hk : (0 <= k)%Z).
    { apply Z.nlt_ge. rewrite (grid_point_less D). apply member_nonnegative in Az. unfold grid_point, inject_Z in *. lra. }
    apply Below in Lr; auto.
  - intros (k & -> & Hk & Ak). split; [assumption|]. split; [now exists k | apply Below; lia].
Qed.

Theorem tally_size grid r b n : grid == inject_Z (Z.of_nat D) -> points_below D r b -> tally A D 0 b n ->
  has_size (fun z => A z /\ on_grid grid z /\ z < r) (inject_Z n).
Proof.
  intros E Below (l & Distinct & Members & ->).
  assert (Image : forall l z, InA Qeq z (map point l) <-> exists k, z == point k /\ In k l).
  { intros l' z. rewrite InA_altdef, Exists_map, Exists_exists. split; intros (k & ? & ?); now exists k. }
  exists (map point l). split; [|split; [|now rewrite map_length]].
  - clear Members. induction Distinct as [|k l New _ IH]; constructor; trivial. intros (j & Same & Old)%Image.
    replace j with k in Old; [contradiction|]. apply Z.le_antisymm; apply Z.nlt_ge; rewrite (grid_point_less D); lra.
  - intros z. rewrite Image, (members_below grid r b z E Below). now setoid_rewrite Members.
Qed.

End Census.

(** A subset with as many members is the whole. *)
Theorem tally_agree {f g A B} {F : family_set f A} {G : family_set g B} D grid r b n :
  grid == inject_Z (Z.of_nat D) -> points_below D r b -> (forall z, A z -> B z) ->
  tally A D 0 b n -> tally B D 0 b n -> forall z, on_grid grid z -> z < r -> B z -> A z.
Proof.
  intros E Below Within (l & Distinct & InA & ->) (l' & _ & InB & Same) z Grid Lr Bz.
  destruct (proj1 (members_below (A := B) D grid r b z E Below)) as (k & -> & Hk%InB); [auto|].
  apply InA, (NoDup_length_incl (l' := l') Distinct); [lia | | assumption]. intros j [? ?]%InA. apply InB. auto.
Qed.
