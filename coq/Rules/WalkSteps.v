(** The steps of a walk that the rules walk.upper and walk.lower take, and the bounds that hold where it stops. *)
From Coq Require Export NArith.
From Fusecert Require Export WalkShort WalkLong.
From Fusecert Require Import ThreeForms MoveRules Rule.
Local Open Scope number_scope.

(** The pending blocks are listed innermost first, each as a level and a number of copies. *)
Record walk := { pending : list (N * positive); in_hand : N; digits : number }.

(** The walk w, after at most this many moves, leads to the gap g. *)
Definition leads_to (g : Q) (most : nat) (w : walk) : Prop :=
  exists s, ones s = N.to_nat (in_hand w) /\ digits w == rest s /\ in_unit (rest s) /\ (moves s <= most)%nat /\
    rising 0 (spelled_out (pending w)) /\ final_gap (finish_all (spelled_out (pending w)) s) == g.

Definition take (q : number) : step (N * number) := k <- ceil_log2_of q ;; give (Z.to_N (- k), doubled (shifted q (- k)) - 1).

Lemma take_yields (q : number) : yields (take q)
  (fun '(n, after) => forall x, in_unit x -> q == x -> N.to_nat n = run_of x /\ value_of after == after_run x).
Proof.
  follow. intros x Unit E. destruct (exponent_of_fraction k) as [i ->]; [unfold in_unit in Unit; lra|].
  rewrite Z.opp_involutive. rewrite <- half_power in *.
  assert (i = run_of x) as -> by (apply (half_bracket_unique x); [linear | now apply run_of_spec]). split; [lia|].
  assert (One : (half (run_of x) * 2 ^ Z.of_nat (run_of x) == 1)%Q) by now rewrite half_power, <- Qpower.Qpower_plus, Z.add_opp_diag_l.
  rewrite E. pose proof (after_run_spec x) as After. rewrite After at 1. cbn [half].
  transitivity (half (run_of x) * 2 ^ Z.of_nat (run_of x) * (1 + after_run x) - 1)%Q; [ring | rewrite One; ring].
Qed.
Local Hint Resolve take_yields original_of_yields : steps.

Definition drop_innermost (blocks : list (N * positive)) : list (N * positive) :=
  match blocks with [] => [] | (j, n) :: outer => if (n =? 1)%positive then outer else (j, n - 1)%positive :: outer end.

Lemma spelled_out_innermost j n outer :
  spelled_out ((j, n) :: outer) = N.to_nat j :: spelled_out (drop_innermost ((j, n) :: outer)).
Proof.
  rewrite spelled_out_cons. cbn [drop_innermost]. destruct (Pos.eqb_spec n 1) as [->|]; [easy|].
  cbn [spelled_out flat_map]. do 3 f_equal. lia.
Qed.

Definition is_last_block (outer : list (N * positive)) : N := match outer with [] => 1%N | _ => 0%N end.

Lemma is_last_block_spec outer : is_last (spelled_out outer) = N.to_nat (is_last_block outer).
Proof. destruct outer as [|[j n] outer]; [easy | now rewrite spelled_out_cons]. Qed.

(** A block of level 0 is left by one move. Any other is entered. *)
Definition advance (j : N) (outer : list (N * positive)) (c run : N) : step (list (N * positive) * N) :=
  match outer with
  | [] => require (1 <? j)%N ;; give ([(j - 1, N.succ_pos (c + 1))], run)%N
  | (k, _) :: _ =>
    if (j =? 0)%N then give (outer, c + run + k + 1 + is_last_block (drop_innermost outer))%N
    else give ((j - 1, N.succ_pos c) :: outer, run)%N
  end.

Lemma advance_yields j outer c run : yields (advance j outer c run) (fun '(blocks, c') =>
  forall s, ones s = N.to_nat c -> N.to_nat run = run_of (rest s) -> rising (N.to_nat j) (spelled_out outer) ->
  exists s', ones s' = N.to_nat c' /\ rest s' = after_run (rest s) /\ (moves s' <= S (moves s))%nat /\
    rising 0 (spelled_out blocks) /\ finish_all (spelled_out blocks) s' = finish (N.to_nat j) (spelled_out outer) s).
Proof.
  assert (Count : forall n, (Pos.to_nat (N.succ_pos n) - 1)%nat = N.to_nat n) by (intros [|n]; cbn [N.succ_pos]; lia).
  unfold advance. destruct outer as [|[k n] outer]; [|destruct (N.eqb_spec j 0) as [->|J]].
  - apply yields_bind, (yields_weaken _ _ _ (require_yields _)). intros _ J%N.ltb_lt. apply yields_give. intros s Ones Run _.
    exists (next_run s). rewrite spelled_out_cons, Count. repeat split; try (cbn [next_run ones moves]; lia); [now apply rising_repeat|].
    replace (N.to_nat j) with (S (N.to_nat (j - 1))) by lia. cbn [spelled_out flat_map finish_all].
    rewrite app_nil_r, enter_last_block by lia. do 2 f_equal. lia.
  - apply yields_give. rewrite spelled_out_innermost. intros s Ones Run Rising. cbn [finish finish_all].
    eexists. refine (conj _ (conj _ (conj _ (conj Rising eq_refl)))); rewrite ?is_last_block_spec;
      cbn [pass more leave_block ones rest moves N.to_nat]; (easy || lia).
  - apply yields_give. rewrite (spelled_out_cons (j - 1)), Count, spelled_out_innermost. intros s Ones Run [K Rising].
    exists (next_run s). repeat split; try (cbn [next_run ones moves]; lia); [apply rising_repeat; split; [lia | easy]|].
    replace (N.to_nat j) with (S (N.to_nat (j - 1))) by lia. rewrite enter_inner_block, Ones by lia. reflexivity.
Qed.
Local Hint Resolve advance_yields : steps.

Definition walk_step (w : walk) : step walk :=
  match pending w with
  | [] => refuse
  | (j, _) :: _ =>
    '(run, after) <- take (digits w) ;;
    '(blocks, c) <- advance j (drop_innermost (pending w)) (in_hand w) run ;;
    give {| pending := blocks; in_hand := c; digits := after |}
  end.

Lemma walk_step_yields w : yields (walk_step w) (fun w' => forall g m, leads_to g m w -> leads_to g (S m) w').
Proof.
  destruct w as [[|[j n] outer] c q]; [easy|]. unfold walk_step. cbn [pending digits in_hand].
  apply yields_bind, (yields_weaken _ _ _ (take_yields _)). intros [run after] Take.
  apply yields_bind, (yields_weaken _ _ _ (advance_yields _ _ _ _)). intros [blocks c'] Advance. apply yields_give.
  intros g m (s & Ones & Digits & Unit & Moves & Rising & Final). cbn [pending digits in_hand] in *.
  rewrite spelled_out_innermost in Rising, Final. destruct (Take _ Unit Digits) as [Run After].
  destruct (Advance s Ones Run (proj2 Rising)) as (s' & Ones' & Rest & Moves' & Rising' & Same).
  exists s'. cbn [pending digits in_hand]. rewrite Rest, Same. apply in_unit_hereditary in Unit.
  do 3 (split; [assumption|]). split; [lia | now split].
Qed.

Fixpoint walk_steps (n : nat) (w : walk) : step walk :=
  match n with O => give w | S n => w' <- walk_step w ;; walk_steps n w' end.

Lemma walk_steps_yields n w : yields (walk_steps n w) (fun w' => forall g m, leads_to g m w -> leads_to g (m + n) w').
Proof.
  revert w. induction n as [|n IH]; intros w; [apply yields_give; intros g m; now rewrite Nat.add_0_r|].
  apply yields_bind, (yields_weaken _ _ _ (walk_step_yields _)). intros w' Step.
  apply (yields_weaken _ _ _ (IH w')). intros last Later g m Leads. rewrite <- Nat.add_succ_comm. auto.
Qed.

(** From 3 on, one move comes first. *)
Definition walk_origin (r : number) : step number := if r <? 3 then give r else original_of Meek r.

Lemma walk_origin_yields r : yields (walk_origin r)
  (fun t => exists n, (n <= 1)%nat /\ forall g, gap_is fusible t g -> gap_is fusible r (half n * g)).
Proof.
  follow.
  - exists O. split; [lia|]. intros g. now rewrite Qmult_1_l.
  - exists 1%nat. split; [easy|]. intros g. unfold gap_is. rewrite !(next_ext _ _ _ _ conjecture_holds). intros Gap.
    setoid_replace (half 1 * g)%Q with (g / 2)%Q by linear. eapply (move_halves_gap (A := member Meek)); [|exact Gap].
    match goal with Move : _ -> moves_to _ _ _ _ |- _ => apply Move; lra end.
Qed.

Definition walk_start (t : number) : step walk :=
  require ((2 <=? t) && (t <? 3)) ;;
  '(i, place) <- take (3 - t) ;;
  '(c, after) <- take place ;;
  give {| pending := [(2 + i, 1%positive)]%N; in_hand := c; digits := after |}.

Lemma walk_start_yields t : yields (walk_start t) (fun w => forall n, exists g, gap_is fusible t g /\ leads_to (half n * g) n w).
Proof.
  unfold walk_start. apply yields_bind. use require_yields.
  apply yields_bind, (yields_weaken _ _ _ (take_yields _)). intros [i place] First.
  apply yields_bind, (yields_weaken _ _ _ (take_yields _)). intros [c after] Second. apply yields_give. intros n.
  assert (Unit : in_unit (3 - t)) by (unfold in_unit; lra). destruct (gap_by_walk t n Unit) as (g & Gap & Final).
  destruct (First _ Unit (Qeq_refl _)) as [Level Place]. apply in_unit_hereditary in Unit. destruct (Second _ Unit Place) as [Ones After].
  exists g. split; [easy|]. exists (next_run {| ones := 0; rest := after_run (3 - t); moves := n |}).
  cbn [pending digits in_hand]. rewrite spelled_out_cons, N2Nat.inj_add, Level. apply in_unit_hereditary in Unit.
  do 3 (split; [easy|]). split; [easy|]. split; [split; [lia | easy] | symmetry; exact Final].
Qed.

Definition walk_from (r : number) (steps : nat) : step walk := t <- walk_origin r ;; w <- walk_start t ;; walk_steps steps w.

Lemma walk_from_yields r steps : yields (walk_from r steps) (fun w => exists g, gap_is fusible r g /\ leads_to g (steps + 1) w).
Proof.
  apply yields_bind, (yields_weaken _ _ _ (walk_origin_yields _)). intros t (n & Few & Ratio).
  apply yields_bind, (yields_weaken _ _ _ (walk_start_yields _)). intros w Start. destruct (Start n) as (g & Gap & Leads).
  apply (yields_weaken _ _ _ (walk_steps_yields _ _)). intros last Later. eexists. split; [exact (Ratio g Gap)|].
  destruct (Later _ _ Leads) as (s & ? & ? & ? & ? & ?). exists s. do 3 (split; [easy|]). split; [lia | easy].
Qed.
