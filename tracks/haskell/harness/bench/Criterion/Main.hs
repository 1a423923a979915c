{-# OPTIONS_GHC -w #-}
-- | Stands in for criterion, and speaks the protocol of src/adapter/bench.ts.
module Criterion.Main (defaultMain, module Criterion.Types) where

import Control.Exception (SomeException, catch)
import Control.Monad (forM_, when)
import Criterion.Types
import GHC.Clock (getMonotonicTimeNSec)
import GHC.IO.Handle (hDuplicateTo)
import System.Environment (getEnv, lookupEnv)
import System.IO
import System.Info (os)

defaultMain :: [Benchmark] -> IO ()
defaultMain benchmarks = do
  let cases = concat [members | Benchmark members <- benchmarks]
  jobs <- readFile =<< getEnv "XR_BENCH_JOBS"
  report <- flip openFile WriteMode =<< getEnv "XR_BENCH_REPORT"
  hSetEncoding report utf8
  nowhere <- openFile (if os == "mingw32" then "NUL" else "/dev/null") WriteMode
  mode <- lookupEnv "XR_BENCH_MODE"
  when (mode /= Just "output") $ mapM_ (hDuplicateTo nowhere) [stdout, stderr]
  let say text = hPutStrLn report (unwords (lines text))
  forM_ cases $ \(name, _) -> say ("case plain " ++ name)
  forM_ (map words (lines jobs)) $ \[index, _, budget] -> do
    say "start" >> hFlush report
    sample say (read budget) (snd (cases !! read index)) `catch` \problem ->
      say ("skip " ++ show (problem :: SomeException))
    say "end" >> hFlush report
  hClose report

sample :: (String -> IO ()) -> Integer -> Benchmarkable -> IO ()
sample say budget (Benchmarkable run) = now >>= \start -> batch (start + budget) 1
  where
    now = fmap toInteger getMonotonicTimeNSec
    batch deadline calls = do
      before <- now
      run calls
      after <- now
      say (unwords ["sample", show calls, show (after - before)])
      when (after < deadline) $ batch deadline (if (after - before) * 20 < budget then calls * 2 else calls)
