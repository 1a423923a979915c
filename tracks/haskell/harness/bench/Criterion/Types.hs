{-# OPTIONS_GHC -O -w -fno-full-laziness #-}
-- | The part of criterion's interface that describes benchmarks. Full laziness would compute each result only once.
module Criterion.Types (Benchmark (..), Benchmarkable (..), bench, bgroup, nf, whnf, nfIO, whnfIO) where

import Control.DeepSeq (NFData, rnf)
import Control.Exception (evaluate)

-- | Makes the given number of calls.
newtype Benchmarkable = Benchmarkable (Int -> IO ())

newtype Benchmark = Benchmark [(String, Benchmarkable)]

bench :: String -> Benchmarkable -> Benchmark
bench name action = Benchmark [(name, action)]

bgroup :: String -> [Benchmark] -> Benchmark
bgroup group members = Benchmark [(group ++ "/" ++ name, action) | Benchmark cases <- members, (name, action) <- cases]

nf :: NFData b => (a -> b) -> a -> Benchmarkable
nf function = whnf (rnf . function)

whnf :: (a -> b) -> a -> Benchmarkable
whnf function argument = Benchmarkable (repeatedly (evaluate . function) argument)

nfIO :: NFData a => IO a -> Benchmarkable
nfIO action = whnfIO (fmap rnf action)

whnfIO :: IO a -> Benchmarkable
whnfIO action = Benchmarkable (repeatedly (>>= evaluate) action)

{-# NOINLINE repeatedly #-}
repeatedly :: (a -> IO b) -> a -> Int -> IO ()
repeatedly call argument times
  | times <= 0 = return ()
  | otherwise = call argument >> repeatedly call argument (times - 1)
