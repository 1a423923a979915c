{-# LANGUAGE CPP #-}
{-# OPTIONS_GHC -O0 -w #-}
-- | Runs a whole spec, and writes the events that tracks/shared/events/events.ts reads.
-- It wraps each example, because hspec's formatters differ from version to version.
module XrReport (run) where

import Data.Foldable (toList)
import System.Environment (getEnv)
import System.IO
import Test.Hspec.Core.Runner (hspec)
import Test.Hspec.Core.Spec
import Text.Printf (printf)

run :: Spec -> IO ()
run spec = do
  events <- flip openFile AppendMode =<< getEnv "XR_EVENTS"
  mapM_ (\handle -> hSetEncoding handle utf8 >> hSetBuffering handle LineBuffering) [events, stdout]
  trees <- map (named []) <$> treesOf spec
  mapM_ (\item -> emit events "declare" (itemRequirement item) "") (concatMap toList trees)
  hspec (fromSpecList (map (fmap (reported events)) trees))

treesOf :: Spec -> IO [SpecTree ()]
#if MIN_VERSION_hspec_core(2,10,0)
treesOf = fmap snd . runSpecM
#else
treesOf = runSpecM
#endif

-- | Puts the names of its groups before each example's own.
named :: [String] -> SpecTree () -> SpecTree ()
named groups (Node group trees) = Node group (map (named (groups ++ [group])) trees)
named groups tree = fmap (\item -> item {itemRequirement = unwords (groups ++ lines (itemRequirement item))}) tree

reported :: Handle -> Item () -> Item ()
reported events item = item {itemExample = example}
  where
    name = itemRequirement item
    announce event message = emit events event name message >> putStrLn ("=== " ++ event ++ ": " ++ name)
    example params hook progress = do
      announce "start" ""
      result <- itemExample item params hook progress
      uncurry announce (outcome (itemLocation item) (resultStatus result))
      return result

-- | A failure without a place of its own, such as that of a plain Bool, gets the example's.
outcome :: Maybe Location -> ResultStatus -> (String, String)
outcome _ Success = ("pass", "")
outcome _ (Failure _ (Error preface exception)) = ("error", unlines (toList preface ++ [show exception]))
outcome own (Failure location reason) = ("fail", unlines (map place (take 1 (toList location ++ toList own)) ++ explain reason))
outcome _ _ = ("skip", "")

place :: Location -> String
place location = locationFile location ++ ":" ++ show (locationLine location)

explain :: FailureReason -> [String]
explain (ExpectedButGot preface expected actual) = toList preface ++ ["expected: " ++ expected, " but got: " ++ actual]
explain (Reason text) = [text]
explain NoReason = ["expected: True", " but got: False"]
explain other = [show other]

emit :: Handle -> String -> String -> String -> IO ()
emit events event name message =
  hPutStrLn events ("{\"event\":" ++ quote event ++ ",\"name\":" ++ quote name ++ ",\"message\":" ++ quote message ++ "}")
  where
    quote text = "\"" ++ concatMap escape text ++ "\""
    escape character
      | character < ' ' || character `elem` ['"', '\\'] = printf "\\u%04x" (fromEnum character)
      | otherwise = [character]
